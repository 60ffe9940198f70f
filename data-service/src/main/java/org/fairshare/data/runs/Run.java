package org.fairshare.data.runs;

import static java.util.Objects.requireNonNullElse;

import io.opentelemetry.context.Context;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.data.support.RequestKey;
import org.fairshare.data.support.StoredTime;
import org.fairshare.domain.events.Attempt;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Progress;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.kit.Traces;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** One request for a plan, and its place in the queue. Its first final state is its last. */
@Entity
public class Run {
  static final int MOST_FAILURES = 3;

  @Id private UUID id;
  private String bank;
  private @Nullable YearMonth month;

  @Enumerated(EnumType.STRING)
  private @Nullable FoodType foodType;

  private boolean whatIf;
  private String fingerprint;
  private double gap;
  private double timeLimitSeconds;

  private @Nullable UUID studyId;

  @Embedded
  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private @Nullable RequestKey requestKey;

  private String trace;
  private String createdBy;
  private Instant createdAt;

  @Enumerated(EnumType.STRING)
  private RunState state;

  private int attempts;
  private int failures;
  private @Nullable String solver;
  private @Nullable Instant releasedAt;
  private @Nullable Instant heardAt;
  private @Nullable Instant startedAt;
  private @Nullable Instant finishedAt;
  private boolean cancelRequested;

  @JdbcTypeCode(SqlTypes.JSON)
  private @Nullable Progress progress;

  @Enumerated(EnumType.STRING)
  private @Nullable PlanStatus planStatus;

  private @Nullable String reason;
  private @Nullable String approvedBy;
  private @Nullable Instant approvedAt;

  protected Run() {}

  Run(String bank, RunInput input, String author) {
    this.id = UUID.randomUUID();
    this.bank = bank;
    Period period = input.period();
    this.month = period == null ? null : period.month();
    this.foodType = period == null ? null : period.foodType();
    this.whatIf = input.whatIf();
    this.fingerprint = input.fingerprint();
    this.gap = input.limits().gap();
    this.timeLimitSeconds = input.limits().timeLimitSeconds();
    this.trace = Traces.current();
    this.createdBy = author;
    this.createdAt = StoredTime.now();
    this.state = RunState.QUEUED;
  }

  public UUID id() {
    return id;
  }

  /** That of the request which asked for the run. */
  public Context trace() {
    return Traces.resumed(trace);
  }

  String bank() {
    return bank;
  }

  Optional<Period> period() {
    return Period.of(month, foodType);
  }

  public String fingerprint() {
    return fingerprint;
  }

  public RunState state() {
    return state;
  }

  public boolean isNewerThan(Run other) {
    return createdAt.isAfter(other.createdAt);
  }

  /** Why the run has ended with no plan, if it has. */
  public Optional<Problem> obstacle() {
    if (planStatus == PlanStatus.INFEASIBLE) {
      return Optional.of(
          new Problem("supply", null, "cannot all be collected", String.valueOf(reason)));
    }
    return state == RunState.FAILED
        ? Optional.of(
            new Problem("run", id.toString(), "has failed", reason + " Ask for a new run."))
        : Optional.empty();
  }

  public Attempt attempt() {
    return new Attempt(bank, id, attempts);
  }

  public SolveLimits limits() {
    return new SolveLimits(gap, timeLimitSeconds);
  }

  /** Whether a solver has been asked, and has not yet answered. */
  public boolean isWithSolver() {
    return solver != null && !state.isFinal();
  }

  void rememberRequest(RequestKey key) {
    requestKey = key;
  }

  void belongTo(UUID study) {
    studyId = study;
  }

  /** Whether solving again within these limits would be no use. For a run that has succeeded. */
  boolean meets(SolveLimits limits) {
    if (progress == null || progress.gap() <= limits.gap()) {
      return true;
    }
    return planStatus == PlanStatus.OPTIMAL
        ? gap <= limits.gap()
        : timeLimitSeconds >= limits.timeLimitSeconds();
  }

  /** Begins a new attempt. */
  public void releaseTo(String solver) {
    this.solver = solver;
    attempts++;
    releasedAt = StoredTime.now();
    heardAt = releasedAt;
  }

  void noteProgress(Event.SolveProgressed event) {
    if (isCurrent(event.attempt())) {
      state = RunState.RUNNING;
      solver = event.solver();
      heardAt = StoredTime.now();
      startedAt = requireNonNullElse(startedAt, heardAt);
      progress = event.progress() != null ? event.progress() : progress;
    }
  }

  /** Takes a result from any attempt, but not from one that was stopped only to be replaced. */
  boolean finishWith(Event.SolveFinished result) {
    if (state.isFinal() || (result.stopped() && !cancelRequested)) {
      return false;
    }
    Plan plan = result.plan();
    solver = result.solver();
    planStatus = plan.status();
    progress =
        plan.status() == PlanStatus.INFEASIBLE
            ? null
            : new Progress(plan.cost().total(), plan.lowerBound(), plan.gap());
    end(result.stopped() ? RunState.CANCELLED : RunState.SUCCEEDED, plan.reason());
    return true;
  }

  /** Queues the run again, unless too many attempts have failed. */
  void failAttempt(Attempt attempt, String why) {
    if (isCurrent(attempt) && ++failures >= MOST_FAILURES && !cancelRequested) {
      end(RunState.FAILED, "Gave up after " + failures + " attempts. In the last, " + why);
    }
    handBack(attempt);
  }

  void handBack(Attempt attempt) {
    if (isCurrent(attempt)) {
      solver = null;
      state = RunState.QUEUED;
      if (cancelRequested) {
        cancel(null);
      }
    }
  }

  /** Ends a waiting run now. One that a solver has ends when that solver answers. */
  void cancel(@Nullable String why) {
    if (isWithSolver()) {
      cancelRequested = true;
    } else if (!state.isFinal()) {
      end(RunState.CANCELLED, why);
    }
  }

  void approve(String author) {
    if (month == null) {
      throw new Refusal(
          ErrorCode.NO_PLAN,
          "This run has no month. Approve one that was asked for with a month and a food type.");
    }
    if (planStatus == null || planStatus == PlanStatus.INFEASIBLE) {
      throw lackOfPlan();
    }
    approvedBy = author;
    approvedAt = StoredTime.now();
  }

  RunView view() {
    return new RunView(
        id,
        state,
        month,
        foodType,
        whatIf,
        studyId,
        gap,
        timeLimitSeconds,
        attempts,
        solver,
        progress,
        planStatus,
        reason,
        createdBy,
        createdAt,
        startedAt,
        finishedAt,
        approvedBy,
        approvedAt);
  }

  private boolean isCurrent(Attempt attempt) {
    return isWithSolver() && attempt.number() == attempts;
  }

  private void end(RunState finalState, @Nullable String why) {
    state = finalState;
    reason = why;
    finishedAt = StoredTime.now();
  }

  Refusal lackOfPlan() {
    return state.isFinal()
        ? new Refusal(ErrorCode.NO_PLAN, "The run is " + state + " and has no plan.")
        : new Refusal(
            ErrorCode.NOT_READY,
            "The run is " + state + " and has no plan yet. Ask again when it has ended.");
  }
}
