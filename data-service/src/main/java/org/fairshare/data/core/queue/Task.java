package org.fairshare.data.core.queue;

import static java.util.Objects.requireNonNullElse;

import io.opentelemetry.context.Context;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.fairshare.domain.events.Attempt;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.plan.Progress;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.kit.Traces;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** One solve of any kind, and its place in the queue. Its first final state is its last. */
@Entity
public class Task {
  /** The author of the tasks that nobody asked for. */
  public static final String REPLANNER = "replanner";

  static final int MOST_FAILURES = 3;

  /** Most solves end sooner, and are best left their whole core. */
  static final Duration LONG_SOLVE = Duration.ofSeconds(2);

  /**
   * What a task shows of its result.
   *
   * @param reason why the result is not what was hoped for, if it is not
   */
  public record Summary(@Nullable Progress progress, @Nullable String reason) {}

  @Id private UUID id;
  private String bank;
  private String kind;

  @Enumerated(EnumType.STRING)
  private Priority priority;

  private String input;

  /** Whether its input is only a stand-in, so that no solver may have it yet. */
  private boolean drafted;

  private @Nullable String result;
  private String resultToken;
  private double gap;
  private double timeLimitSeconds;
  private String trace;
  private String createdBy;
  private Instant createdAt;

  @Enumerated(EnumType.STRING)
  private RunState state;

  private int attempts;
  private int failures;
  private @Nullable String solver;
  private @Nullable String solverMember;
  private @Nullable Instant releasedAt;
  private @Nullable Instant heardAt;
  private @Nullable Instant startedAt;
  private @Nullable Instant finishedAt;
  private boolean cancelRequested;

  @JdbcTypeCode(SqlTypes.JSON)
  private @Nullable Progress progress;

  private @Nullable String reason;

  protected Task() {}

  Task(
      String bank,
      String kind,
      String input,
      SolveLimits limits,
      Priority priority,
      String author,
      Instant now) {
    this.id = UUID.randomUUID();
    this.bank = bank;
    this.kind = kind;
    this.priority = priority;
    this.input = input;
    this.resultToken = UUID.randomUUID().toString();
    this.gap = limits.gap();
    this.timeLimitSeconds = limits.timeLimitSeconds();
    this.trace = Traces.current();
    this.createdBy = author;
    this.createdAt = now;
    this.state = RunState.QUEUED;
  }

  public UUID id() {
    return id;
  }

  public String bank() {
    return bank;
  }

  public String kind() {
    return kind;
  }

  /** The hash of the document that it solves. */
  public String input() {
    return input;
  }

  public boolean isDrafted() {
    return drafted;
  }

  void draft() {
    drafted = true;
  }

  /**
   * False if too many tries at its input have been cut short, as they are if they end the service.
   */
  public boolean beginFreezing() {
    return ++failures <= MOST_FAILURES;
  }

  void freeze(String hash) {
    input = hash;
    drafted = false;
    failures = 0;
  }

  void failUnfrozen(String why) {
    end(RunState.FAILED, why);
    failures = 0;
  }

  public RunState state() {
    return state;
  }

  public int attempts() {
    return attempts;
  }

  public @Nullable String solver() {
    return solver;
  }

  public @Nullable Progress progress() {
    return progress;
  }

  public @Nullable String reason() {
    return reason;
  }

  boolean isAutomatic() {
    return createdBy.equals(REPLANNER);
  }

  public String createdBy() {
    return createdBy;
  }

  public Instant createdAt() {
    return createdAt;
  }

  public @Nullable Instant startedAt() {
    return startedAt;
  }

  public @Nullable Instant finishedAt() {
    return finishedAt;
  }

  /** The hash of its result, once it has one. */
  public Optional<String> result() {
    return Optional.ofNullable(result);
  }

  /**
   * The same, for a caller who wants it now.
   *
   * @param owner what the task is for, such as "schedule"
   * @param noun what it gives, such as "routes"
   */
  public String requireResult(String owner, String noun) {
    String lack = "The %s is %s and has no %s".formatted(owner, state, noun);
    return result()
        .orElseThrow(
            () ->
                state.isFinal()
                    ? new Refusal(ErrorCode.NO_PLAN, lack + ".")
                    : new Refusal(
                        ErrorCode.NOT_READY, lack + " yet. Ask again when it has ended."));
  }

  public SolveLimits limits() {
    return new SolveLimits(gap, timeLimitSeconds);
  }

  /** For a background task that other work has begun to wait for. The caller holds it locked. */
  public void bringForward() {
    if (priority == Priority.BACKGROUND) {
      priority = Priority.NORMAL;
    }
  }

  /** That of the request which asked for the task. */
  Context trace() {
    return Traces.resumed(trace);
  }

  String resultToken() {
    return resultToken;
  }

  Attempt attempt() {
    return new Attempt(bank, id, attempts);
  }

  /** Whether a solver has been asked, and has not yet answered. */
  boolean isWithSolver() {
    return solver != null && !state.isFinal();
  }

  boolean isSilentSince(Instant time) {
    return heardAt != null && heardAt.isBefore(time);
  }

  /**
   * Whether its solver may take an interactive task as well. One that has failed runs alone, so
   * that it takes no other down with it, and has all the memory.
   */
  boolean canShareItsSolver(Instant now) {
    return state == RunState.RUNNING
        && failures == 0
        && releasedAt != null
        && releasedAt.plus(LONG_SOLVE).isBefore(now);
  }

  /**
   * Whether its solver has left the group without ever starting on it, which is no fault of the
   * task.
   */
  boolean wasMissedBySolver(Set<String> members) {
    return state == RunState.QUEUED && solverMember != null && !members.contains(solverMember);
  }

  /** Whether it failed through errors, of which an operator should hear. */
  boolean hasUsedUpItsAttempts() {
    return state == RunState.FAILED && failures >= MOST_FAILURES;
  }

  /** Begins a new attempt. */
  void releaseTo(String solver, String member, Instant now) {
    this.solver = solver;
    solverMember = member;
    attempts++;
    releasedAt = now;
    heardAt = releasedAt;
  }

  void noteProgress(Event.SolveProgressed event, Instant now) {
    if (isCurrent(event.attempt())) {
      state = RunState.RUNNING;
      solver = event.solver();
      heardAt = now;
      startedAt = requireNonNullElse(startedAt, heardAt);
      progress = event.progress() != null ? event.progress() : progress;
    }
  }

  /** A result counts from any attempt, but not from one that was stopped only to be replaced. */
  boolean takes(Event.SolveFinished event) {
    return !state.isFinal() && (!event.stopped() || cancelRequested);
  }

  void finishWith(Event.SolveFinished event, Summary summary) {
    solver = event.solver();
    result = event.result();
    progress = summary.progress();
    end(event.stopped() ? RunState.CANCELLED : RunState.SUCCEEDED, summary.reason());
  }

  /** Queues the task again, unless too many attempts have failed. */
  void failAttempt(Attempt attempt, String why) {
    if (isCurrent(attempt) && ++failures >= MOST_FAILURES && !cancelRequested) {
      end(RunState.FAILED, "Gave up after " + failures + " attempts. In the last, " + why);
    }
    handBack(attempt);
  }

  /** Fails with no further attempt. */
  void failForGood(Attempt attempt, String why) {
    if (isCurrent(attempt) && !cancelRequested) {
      end(RunState.FAILED, why);
    }
    handBack(attempt);
  }

  void handBack(Attempt attempt) {
    if (isCurrent(attempt)) {
      solver = null;
      solverMember = null;
      state = RunState.QUEUED;
      if (cancelRequested) {
        cancel(null);
      }
    }
  }

  /** Ends a waiting task now. One that a solver has ends when that solver answers. */
  void cancel(@Nullable String why) {
    if (isWithSolver()) {
      cancelRequested = true;
    } else if (!state.isFinal()) {
      end(RunState.CANCELLED, why);
    }
  }

  void noteEnd(Instant now) {
    finishedAt = now;
  }

  private boolean isCurrent(Attempt attempt) {
    return isWithSolver() && attempt.number() == attempts;
  }

  private void end(RunState finalState, @Nullable String why) {
    state = finalState;
    reason = why;
  }
}
