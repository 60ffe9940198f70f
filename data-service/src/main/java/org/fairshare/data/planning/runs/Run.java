package org.fairshare.data.planning.runs;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.data.core.queue.SingleSolve;
import org.fairshare.data.core.queue.Task;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Progress;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jspecify.annotations.Nullable;

/** A request for a month's plan: what the plan covers, whose it is, and who approved it. */
@Entity
@Table(name = "plan_run")
public class Run extends SingleSolve {

  private @Nullable YearMonth month;

  @Enumerated(EnumType.STRING)
  private @Nullable FoodType foodType;

  private boolean whatIf;
  private String fingerprint;

  /** The hash of its agencies. Null if the food bank had no active one, or the run has no month. */
  private @Nullable String roster;

  private @Nullable UUID studyId;

  /** The setting for its food type when it was asked for. Null with no month, and in a study. */
  private @Nullable Double carryOver;

  /** In words, how its input differs from that of the plan before. */
  private @Nullable String changes;

  @Enumerated(EnumType.STRING)
  private @Nullable PlanStatus planStatus;

  private @Nullable String approvedBy;
  private @Nullable Instant approvedAt;

  protected Run() {}

  Run(Task task, RunInput input, @Nullable String roster, @Nullable UUID studyId) {
    super(task);
    Period period = input.period();
    this.month = period == null ? null : period.month();
    this.foodType = period == null ? null : period.foodType();
    this.whatIf = input.whatIf();
    this.fingerprint = input.fingerprint();
    this.roster = roster;
    this.studyId = studyId;
  }

  public Optional<Period> period() {
    return Period.of(month, foodType);
  }

  Optional<String> roster() {
    return Optional.ofNullable(roster);
  }

  public String fingerprint() {
    return fingerprint;
  }

  public RunState state() {
    return task().state();
  }

  public boolean isNewerThan(Run other) {
    return task().createdAt().isAfter(other.task().createdAt());
  }

  public Optional<Instant> approvedAt() {
    return Optional.ofNullable(approvedAt);
  }

  boolean hasPlan() {
    return planStatus != null && planStatus != PlanStatus.INFEASIBLE;
  }

  /** Why the run has ended with no plan, if it has. */
  public Optional<Problem> obstacle() {
    if (planStatus == PlanStatus.INFEASIBLE) {
      return Optional.of(
          new Problem("supply", null, "cannot all be collected", String.valueOf(task().reason())));
    }
    return state() == RunState.FAILED
        ? Optional.of(
            new Problem(
                "run", id().toString(), "has failed", task().reason() + " Ask for a new run."))
        : Optional.empty();
  }

  @Nullable Double carryOver() {
    return carryOver;
  }

  void noteCarryOver(double fraction) {
    carryOver = fraction;
  }

  void noteChanges(String words) {
    changes = words;
  }

  void notePlan(Plan plan) {
    planStatus = plan.status();
  }

  /** Whether solving again within these limits would be no use. For a run that has succeeded. */
  boolean meets(SolveLimits limits) {
    Progress progress = task().progress();
    if (progress == null || progress.gap() <= limits.gap()) {
      return true;
    }
    return planStatus == PlanStatus.OPTIMAL
        ? task().limits().gap() <= limits.gap()
        : task().limits().timeLimitSeconds() >= limits.timeLimitSeconds();
  }

  /** The month that it can be the plan of. */
  public Period requireApprovable() {
    if (whatIf) {
      throw new Refusal(
          ErrorCode.NO_PLAN,
          "This run is a what-if, and only a run of the month's own records can be approved. Write"
              + " its changes into the records, and approve the plan that they give.");
    }
    if (!hasPlan()) {
      throw lackOfPlan();
    }
    return period().orElseThrow();
  }

  void approve(String author, Instant now) {
    approvedBy = author;
    approvedAt = now;
  }

  /** For a run that no later approval can have replaced. */
  public RunView view() {
    return view(false);
  }

  RunView view(boolean replaced) {
    return new RunView(
        id(),
        state(),
        month,
        foodType,
        whatIf,
        studyId,
        task().limits().gap(),
        task().limits().timeLimitSeconds(),
        task().attempts(),
        task().solver(),
        task().progress(),
        planStatus,
        task().reason(),
        task().createdBy(),
        task().createdAt(),
        task().startedAt(),
        task().finishedAt(),
        approvedBy,
        approvedAt,
        replaced,
        changes);
  }

  Refusal lackOfPlan() {
    return state().isFinal()
        ? new Refusal(ErrorCode.NO_PLAN, "The run is " + state() + " and has no plan.")
        : new Refusal(
            ErrorCode.NOT_READY,
            "The run is " + state() + " and has no plan yet. Ask again when it has ended.");
  }
}
