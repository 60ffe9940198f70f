package org.fairshare.report.studies;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.StudyKind;
import org.fairshare.domain.measures.Reach;
import org.fairshare.report.tables.Report;
import org.fairshare.report.tables.Table;
import org.fairshare.report.tables.Unit;
import org.jspecify.annotations.Nullable;

/** A study's points as far as they are solved, and what they come to. */
public record StudyReport(
    UUID studyId,
    StudyKind kind,
    @Schema(description = "False while any point is pending") boolean complete,
    @Schema(
            description =
                "For a frontier: the smallest K that allows the least waste, shipping cost aside")
        @Nullable Double knee,
    @Schema(description = "For a frontier: the pounds that are wasted at any K")
        @Nullable Double leastWastedPounds,
    @Schema(description = "For a hub study: one for each K") List<HubSaving> savings,
    List<Point> points)
    implements Report {

  /** Transport in dollars, with a hub and without. A null waits for a point to be solved. */
  public record HubSaving(
      double equityCap,
      @Nullable Double hubTransport,
      @Nullable Double directTransport,
      @Schema(description = "(hub − direct) ÷ hub") @Nullable Double saving) {
    static HubSaving of(Point hub, Point direct) {
      Double through = hub.transport();
      Double straight = direct.transport();
      return new HubSaving(
          hub.equityCap(),
          through,
          straight,
          through == null || straight == null || through == 0
              ? null
              : (through - straight) / through);
    }
  }

  public static StudyReport of(Fact.StudyPlanned study, List<Fact.RunEnded> ended) {
    Map<UUID, Fact.RunEnded> byRun =
        ended.stream().collect(Collectors.toMap(Fact.RunEnded::runId, run -> run));
    List<Point> points =
        study.points().stream()
            .map(point -> Point.of(point, Optional.ofNullable(byRun.get(point.runId()))))
            .toList();
    Optional<Reach> frontier =
        Optional.of(study)
            .filter(any -> study.kind() == StudyKind.FRONTIER)
            .map(any -> new Reach(study.scenario()));
    return new StudyReport(
        study.studyId(),
        study.kind(),
        points.stream().noneMatch(point -> point.state() == Point.PointState.PENDING),
        frontier.map(Reach::knee).orElse(null),
        frontier.map(reach -> Figures.round(reach.leastWaste(), 2)).orElse(null),
        study.kind() == StudyKind.HUB ? savingsOf(points) : List.of(),
        points);
  }

  private static List<HubSaving> savingsOf(List<Point> points) {
    Map<Double, Point> direct =
        points.stream()
            .filter(point -> point.hub() == null)
            .collect(Collectors.toMap(Point::equityCap, point -> point));
    return points.stream()
        .filter(point -> point.hub() != null)
        .map(hub -> HubSaving.of(hub, requireNonNull(direct.get(hub.equityCap()))))
        .toList();
  }

  @Override
  public List<Table<?>> tables() {
    Table<Point> all = Point.table(points);
    return switch (kind) {
      case SENSITIVITY -> List.of(all);
      case FRONTIER ->
          List.of(
              all.text("Knee", point -> Objects.equals(knee, point.equityCap()) ? "yes" : null));
      case HUB ->
          List.of(
              Table.of("Savings", savings)
                  .number("Equity cap", Unit.FRACTION, HubSaving::equityCap)
                  .number("Transport through the hub", Unit.DOLLARS, HubSaving::hubTransport)
                  .number("Direct transport", Unit.DOLLARS, HubSaving::directTransport)
                  .number("Saving", Unit.FRACTION, HubSaving::saving),
              all);
    };
  }
}
