package org.fairshare.data.planning.studies;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.fairshare.data.core.queue.Solve;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.events.StudyKind;
import org.fairshare.domain.events.StudyPoint;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A batch of runs that vary one scenario. Its state is that of its runs. */
@Entity
public class Study extends Solve {

  @Enumerated(EnumType.STRING)
  private StudyKind kind;

  private @Nullable YearMonth month;

  @Enumerated(EnumType.STRING)
  private @Nullable FoodType foodType;

  /** The hash of the scenario that it varies. */
  private String scenario;

  @JdbcTypeCode(SqlTypes.JSON)
  private List<StudyPoint> points;

  private String createdBy;
  private Instant createdAt;
  private boolean cancelled;

  protected Study() {}

  Study(
      String bank,
      StudyKind kind,
      @Nullable Period period,
      String scenario,
      String author,
      Instant now) {
    super(UUID.randomUUID(), bank);
    this.kind = kind;
    this.month = period == null ? null : period.month();
    this.foodType = period == null ? null : period.foodType();
    this.scenario = scenario;
    this.points = List.of();
    this.createdBy = author;
    this.createdAt = now;
  }

  String scenario() {
    return scenario;
  }

  List<UUID> runIds() {
    return points.stream().map(StudyPoint::runId).distinct().toList();
  }

  void setPoints(List<StudyPoint> points) {
    this.points = List.copyOf(points);
  }

  void markCancelled() {
    cancelled = true;
  }

  Fact.StudyPlanned planned(Scenario varied) {
    return new Fact.StudyPlanned(
        bank(), id(), kind, Period.of(month, foodType).orElse(null), varied, points);
  }

  StudyView view(List<RunState> runs) {
    StudyView.Progress progress =
        new StudyView.Progress(
            runIds().size(),
            Collections.frequency(runs, RunState.SUCCEEDED),
            (int)
                points.stream()
                    .filter(StudyPoint::reused)
                    .map(StudyPoint::runId)
                    .distinct()
                    .count(),
            Collections.frequency(runs, RunState.FAILED),
            Collections.frequency(runs, RunState.CANCELLED));
    return new StudyView(
        id(), kind, stateOf(runs), month, foodType, progress, createdBy, createdAt);
  }

  /** Some failed points leave a study with results, so it fails only if it has none. */
  private RunState stateOf(List<RunState> runs) {
    if (!runs.stream().allMatch(RunState::isFinal)) {
      return runs.stream().allMatch(RunState.QUEUED::equals) ? RunState.QUEUED : RunState.RUNNING;
    }
    if (!cancelled && runs.contains(RunState.SUCCEEDED)) {
      return RunState.SUCCEEDED;
    }
    return !cancelled && runs.contains(RunState.FAILED) ? RunState.FAILED : RunState.CANCELLED;
  }
}
