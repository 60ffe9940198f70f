package org.fairshare.data.planning.studies;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.measures.Reach;
import org.fairshare.domain.scenario.Parameters;

/** The knee is always a point. With no caps given, the points reach past it. */
record FrontierDesign(List<Double> caps) implements StudyDesign {
  private static final int STEPS_PAST_THE_PAPER = 5;

  @Override
  public List<Variant> pointsFor(Base base) {
    double knee = Math.min(new Reach(base.scenario()).knee(), Parameters.EQUITY_CAP.most());
    return Stream.concat(caps.isEmpty() ? reaching(knee) : caps.stream(), Stream.of(knee))
        .distinct()
        .sorted()
        .map(base.scenario().parameters()::withEquityCap)
        .map(base::with)
        .toList();
  }

  private static Stream<Double> reaching(double knee) {
    double last = Collections.max(PAPER_CAPS);
    double step = Figures.roundUp(Math.max(0, knee - last) / STEPS_PAST_THE_PAPER, 2);
    return Stream.concat(
        PAPER_CAPS.stream(),
        IntStream.rangeClosed(1, STEPS_PAST_THE_PAPER)
            .mapToObj(n -> Figures.round(last + n * step, 2)));
  }
}
