package org.fairshare.data.planning.studies;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.StudyPoint;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.NationalSource;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Months of supply that could come, each at every cap. A month is drawn whole, so places that rise
 * and fall together still do.
 *
 * @param spread the standard deviation of supply as a fraction of the scenario's; null to draw from
 *     the food bank's history
 */
record UncertaintyDesign(List<Double> caps, int draws, long seed, @Nullable Double spread)
    implements StudyDesign {
  private static final int LEAST_HISTORY_MONTHS = 6;
  private static final int USUAL_DRAWS = 24;
  private static final List<Double> USUAL_CAPS = List.of(0.0, 0.05, 0.1);
  private static final Range DRAWS = new Range("a number of months", 2, 120);
  private static final Range SEED = new Range("a whole number", 0, 1e9);
  private static final Range SPREAD = new Range("a fraction (0.15 is 15%)", 0.001, 1);

  static UncertaintyDesign read(Fields body) {
    UncertaintyDesign design =
        new UncertaintyDesign(
            StudyDesign.capsIn(body, List.of()),
            body.has("draws") ? (int) body.wholeNumber("draws", DRAWS) : USUAL_DRAWS,
            body.has("seed") ? body.wholeNumber("seed", SEED) : 1,
            body.has("spread") ? body.number("spread", SPREAD) : null);
    int points = design.draws * design.caps.size();
    if (points > MOST_POINTS) {
      body.reject(
          "equityCaps",
          "with " + design.draws + " draws gives " + Figures.number(points) + " points",
          "List fewer, or draw fewer months: " + MOST_POINTS + " points at most.");
    }
    if (!body.flag("wholeMonth", true)) {
      body.reject("wholeMonth", "is false, but this study draws whole months", "Leave it out.");
    }
    return design;
  }

  @Override
  public List<Variant> pointsFor(Base base) {
    Random random = new Random(seed);
    Map<String, Scenario> months =
        spread == null ? fromHistory(base, random) : around(base.scenario(), spread, random);
    Stream<Double> all =
        caps.isEmpty()
            ? Stream.concat(
                    USUAL_CAPS.stream(), Stream.of(base.scenario().parameters().equityCap()))
                .distinct()
                .sorted()
            : caps.stream();
    return all.flatMap(
            cap ->
                months.entrySet().stream()
                    .map(month -> point(month.getKey(), month.getValue(), cap)))
        .toList();
  }

  private static Variant point(String name, Scenario month, double cap) {
    return new Variant(
        month.with(month.parameters().withEquityCap(cap)).planningWhatFits(),
        Map.of(),
        new StudyPoint.Draw(name, Figures.round(month.totalSupply(), 2), month.poundsOver()));
  }

  /** No month is drawn twice, since that would add noise and no knowledge. */
  private Map<String, Scenario> fromHistory(Base base, Random random) {
    List<Map.Entry<YearMonth, Scenario>> past = new ArrayList<>(base.pastMonths().get().entrySet());
    if (past.size() < LEAST_HISTORY_MONTHS) {
      throw new InvalidInputException(
          new Problem(
              "spread",
              null,
              "is missing, and there are donations for %s past months, where %s are needed"
                  .formatted(past.size(), LEAST_HISTORY_MONTHS),
              "Say how much supply varies from month to month, as a fraction: 0.15 is 15%."));
    }
    Collections.shuffle(past, random);
    Map<String, Scenario> months = new TreeMap<>();
    past.stream()
        .limit(draws)
        .forEach(month -> months.put(month.getKey().toString(), month.getValue()));
    return months;
  }

  /** All supply is scaled by one log-normal factor, whose mean is 1. */
  private Map<String, Scenario> around(Scenario scenario, double deviation, Random random) {
    double sigma = Math.sqrt(Math.log1p(deviation * deviation));
    Map<String, Scenario> months = new LinkedHashMap<>();
    for (int draw = 1; draw <= draws; draw++) {
      double factor = Math.exp(sigma * random.nextGaussian() - sigma * sigma / 2);
      DoubleUnaryOperator scaled =
          pounds -> Math.min(Range.POUNDS.most(), Math.rint(pounds * factor));
      months.put(
          "Draw " + draw,
          ScenarioBuilder.builder(scenario)
              .counties(
                  scenario.counties().stream()
                      .map(
                          county ->
                              county.withLocalSupply(scaled.applyAsDouble(county.localSupply())))
                      .toList())
              .nationalSources(
                  scenario.nationalSources().stream()
                      .map(
                          source ->
                              NationalSource.at(source, scaled.applyAsDouble(source.supply())))
                      .toList())
              .notes(List.of())
              .outlook(null)
              .ledgerThrough(null)
              .build());
    }
    return months;
  }
}
