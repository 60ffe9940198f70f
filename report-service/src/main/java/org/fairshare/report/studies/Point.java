package org.fairshare.report.studies;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.StudyPoint;
import org.fairshare.domain.measures.Outcome;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.report.tables.Columns;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** One point of a study. Its figures are null until it is solved, and if it never is. */
public record Point(
    UUID runId,
    PointState state,
    @Schema(description = "Why it failed, or is infeasible") @Nullable String reason,
    boolean reused,
    double equityCap,
    double shippingCostPerMile,
    double truckCapacity,
    @Nullable String hub,
    boolean collectAll,
    @Nullable Double transportBudget,
    @Schema(description = "For uncertain supply") StudyPoint.@Nullable Draw draw,
    @Nullable Double deliveredPounds,
    @Nullable Double wastedPounds,
    @Nullable Double transport,
    @Nullable Double waste,
    @Schema(description = "Transport and waste, without operating cost") @Nullable Double total,
    @Nullable Double totalWithOperating,
    @Nullable Double lowestFill,
    @Nullable Double highestFill,
    @Schema(
            description =
                "How far its cost is proven, as a fraction of transport; with a budget, of"
                    + " transport and waste")
        @Nullable Double gap) {

  public enum PointState {
    PENDING,
    SOLVED,
    INFEASIBLE,
    FAILED,
    CANCELLED
  }

  /** Reads one figure of a point. */
  interface Figure {
    @Nullable Double of(Point point);
  }

  static Point of(StudyPoint point, Optional<Fact.RunEnded> ended) {
    PointState state = ended.map(Point::stateOf).orElse(PointState.PENDING);
    // A canceled solve keeps a plan, but one that may be far from the curve.
    Optional<Outcome> plan =
        ended.filter(run -> state == PointState.SOLVED).map(Fact.RunEnded::outcome);
    Optional<Cost> cost = plan.map(Outcome::cost);
    Parameters parameters = point.parameters();
    return new Point(
        point.runId(),
        state,
        ended.map(Fact.RunEnded::reason).orElse(null),
        point.reused(),
        parameters.equityCap(),
        parameters.shippingCostPerMile(),
        parameters.truckCapacity(),
        parameters.hub(),
        parameters.collectAll(),
        parameters.transportBudget(),
        point.draw(),
        plan.map(Outcome::deliveredPounds).orElse(null),
        plan.map(Outcome::wastedPounds).orElse(null),
        cost.map(Cost::transport).orElse(null),
        cost.map(Cost::waste).orElse(null),
        cost.map(each -> Figures.cents(each.transport() + each.waste())).orElse(null),
        cost.map(Cost::total).orElse(null),
        plan.map(Outcome::lowestFill).orElse(null),
        plan.map(Outcome::highestFill).orElse(null),
        plan.map(Outcome::gap).orElse(null));
  }

  /** The second less the first; null unless both are solved. */
  static @Nullable Double difference(Figure figure, Point first, Point second) {
    Double was = figure.of(first);
    Double is = figure.of(second);
    return was == null || is == null ? null : Figures.round(is - was, 2);
  }

  static Table<Point> table(List<Point> points) {
    return Table.of("Points", points)
        .number("Allowed gap", Unit.FRACTION, Point::equityCap)
        .number("Shipping cost of a mile", Unit.RATE, Point::shippingCostPerMile)
        .number("Truck", Unit.POUNDS, Point::truckCapacity)
        .text("Hub", Point::hub)
        .text("State", Point::state)
        .number(Columns.PLANNED, Unit.POUNDS, Point::deliveredPounds)
        .number("Wasted", Unit.POUNDS, Point::wastedPounds)
        .number("Transport", Unit.DOLLARS, Point::transport)
        .number(Columns.FOOD_LOST, Unit.DOLLARS, Point::waste)
        .number("Transport and lost food", Unit.DOLLARS, Point::total)
        .number("Lowest fill", Unit.FRACTION, Point::lowestFill)
        .number("Highest fill", Unit.FRACTION, Point::highestFill)
        .number(Columns.COULD_SAVE, Unit.FRACTION, Point::gap)
        .text("Run id", Point::runId)
        .text("Reason", Point::reason);
  }

  private static PointState stateOf(Fact.RunEnded run) {
    return switch (run.state()) {
      case SUCCEEDED ->
          requireNonNull(run.outcome()).hasPlan() ? PointState.SOLVED : PointState.INFEASIBLE;
      case FAILED -> PointState.FAILED;
      case CANCELLED -> PointState.CANCELLED;
      case QUEUED, RUNNING -> PointState.PENDING;
    };
  }
}
