package org.fairshare.data.planning.studies;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fairshare.domain.events.StudyKind;
import org.fairshare.domain.events.StudyPoint;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Which points a study solves. A new kind of study implements this, and is named in {@link #read}.
 */
interface StudyDesign {
  int MOST_POINTS = 500;

  /** 0 to 0.10, in steps of 0.01. */
  List<Double> PAPER_CAPS = IntStream.rangeClosed(0, 10).mapToObj(step -> step / 100.0).toList();

  /**
   * What a study varies.
   *
   * @param pastMonths the scenario with the supply of each past month; none if it has no records
   */
  record Base(Scenario scenario, Supplier<Map<YearMonth, Scenario>> pastMonths) {
    Variant with(Parameters parameters) {
      return new Variant(scenario.with(parameters), Map.of(), null);
    }
  }

  /** One point before it is solved. Its other fields are those of a {@link StudyPoint}. */
  record Variant(
      Scenario scenario, Map<String, Double> extraCapacity, StudyPoint.@Nullable Draw draw) {}

  List<Variant> pointsFor(Base base);

  /** Reads the fields that this kind of study has beyond a run's. */
  static StudyDesign read(StudyKind kind, Fields body) {
    return switch (kind) {
      case FRONTIER -> new FrontierDesign(capsIn(body, List.of()));
      case HUB -> new HubDesign(capsIn(body, PAPER_CAPS), body.optionalText("hub", Format.ID));
      case SENSITIVITY -> SensitivityDesign.read(body);
      case BUDGET ->
          new BudgetDesign(body.numbers("budgets", Range.DOLLARS, MOST_POINTS / 2, List.of()));
      case INVESTMENT ->
          new InvestmentDesign(body.number("extraPounds", Range.POUNDS, Double.POSITIVE_INFINITY));
      case UNCERTAINTY -> UncertaintyDesign.read(body);
    };
  }

  static List<Double> capsIn(Fields body, List<Double> otherwise) {
    return body.numbers("equityCaps", Parameters.EQUITY_CAP, MOST_POINTS / 2, otherwise);
  }
}
