package org.fairshare.report.studies;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.StudyKind;
import org.fairshare.domain.measures.Reach;
import org.fairshare.report.facts.Bank;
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
    @Schema(description = "For a budget study") @Nullable HaulingSaving hauling,
    @Schema(description = "For an investment study") @Nullable Investment investment,
    @Schema(description = "For a study of uncertain supply") @Nullable Uncertainty uncertainty,
    List<Point> points,
    @Schema(description = "If so, K wastes no food, and the knee is zero")
        boolean exemptFullCounties)
    implements Report {

  public static StudyReport of(Bank bank, Fact.StudyPlanned study, List<Fact.RunEnded> ended) {
    Map<UUID, Fact.RunEnded> byRun =
        ended.stream().collect(Collectors.toMap(Fact.RunEnded::runId, run -> run));
    List<Point> points =
        study.points().stream()
            .map(point -> Point.of(point, Optional.ofNullable(byRun.get(point.runId()))))
            .toList();
    StudyKind kind = study.kind();
    Optional<Reach> frontier =
        kind == StudyKind.FRONTIER ? Optional.of(new Reach(study.scenario())) : Optional.empty();
    return new StudyReport(
        study.studyId(),
        kind,
        points.stream().noneMatch(point -> point.state() == Point.PointState.PENDING),
        frontier.map(Reach::knee).orElse(null),
        frontier
            .map(reach -> Figures.round(study.scenario().totalFood() - reach.mostPounds(), 2))
            .orElse(null),
        kind == StudyKind.HUB ? HubSaving.of(points) : List.of(),
        kind == StudyKind.BUDGET ? HaulingSaving.of(points) : null,
        kind == StudyKind.INVESTMENT ? Investment.of(bank, study, points) : null,
        kind == StudyKind.UNCERTAINTY ? Uncertainty.of(points) : null,
        points,
        study.scenario().parameters().exemptFullCounties());
  }

  @Override
  public List<Table<?>> tables() {
    Table<Point> all = Point.table(points);
    return switch (kind) {
      case SENSITIVITY -> List.of(all);
      case FRONTIER ->
          List.of(
              all.text("Knee", point -> Objects.equals(knee, point.equityCap()) ? "yes" : null));
      case HUB -> List.of(HubSaving.table(savings), all);
      case BUDGET ->
          List.of(
              all.number("Budget", Unit.DOLLARS, Point::transportBudget)
                  .text("All supply collected", point -> point.collectAll() ? "yes" : "no"),
              requireNonNull(hauling).table());
      case INVESTMENT ->
          Stream.concat(requireNonNull(investment).tables().stream(), Stream.of(all)).toList();
      case UNCERTAINTY ->
          List.of(
              requireNonNull(uncertainty).table(),
              all.text("Month drawn", point -> requireNonNull(point.draw()).name())
                  .number("Supply", Unit.POUNDS, point -> requireNonNull(point.draw()).supply()));
    };
  }
}
