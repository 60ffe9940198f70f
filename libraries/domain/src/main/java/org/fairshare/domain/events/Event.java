package org.fairshare.domain.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.fairshare.domain.plan.Progress;
import org.fairshare.domain.plan.SolveLimits;
import org.jspecify.annotations.Nullable;

/** What the services tell each other. An event may arrive twice, late or out of order. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Event.SolveRequested.class, name = "SolveRequested"),
  @JsonSubTypes.Type(value = Event.StopRequested.class, name = "StopRequested"),
  @JsonSubTypes.Type(value = Event.SolveProgressed.class, name = "SolveProgressed"),
  @JsonSubTypes.Type(value = Event.SolveFinished.class, name = "SolveFinished"),
  @JsonSubTypes.Type(value = Event.SolveFailed.class, name = "SolveFailed"),
  @JsonSubTypes.Type(value = Event.SolveHandedBack.class, name = "SolveHandedBack"),
  @JsonSubTypes.Type(value = JournalEntry.class, name = "JournalEntry"),
  @JsonSubTypes.Type(Fact.class)
})
public sealed interface Event
    permits Event.SolveRequested, Event.StopRequested, Event.SolverEvent, JournalEntry, Fact {

  /**
   * On {@link Topics#SOLVE_REQUESTS}: one solver is to solve this.
   *
   * @param kind the name of a {@link SolveKind}
   * @param resultToken lets its holder store a result for this task, and nothing else
   * @param endsWhenStalled whether the solve should end before its limit once its proof gets no
   *     closer
   */
  record SolveRequested(
      Attempt attempt,
      SolveLimits limits,
      String kind,
      DocumentRef input,
      String resultToken,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean endsWhenStalled)
      implements Event {}

  /** On {@link Topics#SOLVE_CONTROL}: whichever solver has or gets this attempt is to stop it. */
  record StopRequested(Attempt attempt) implements Event {}

  /** What solvers report, on {@link Topics#SOLVER_EVENTS}. */
  sealed interface SolverEvent extends Event {
    Attempt attempt();
  }

  /** The solver is at work. Sent at the start, with no progress yet, and then as a heartbeat. */
  record SolveProgressed(Attempt attempt, String solver, @Nullable Progress progress)
      implements SolverEvent {}

  /**
   * The solver has stored a result with the data service.
   *
   * @param stopped whether a {@link StopRequested} cut the solve short
   * @param result the result's hash
   */
  record SolveFinished(Attempt attempt, String solver, boolean stopped, String result)
      implements SolverEvent {}

  /**
   * The solver has no result.
   *
   * @param undecided true if it met no error, but was stopped with neither a result nor a proof
   *     that there is none. The same limit would then be no use again.
   */
  record SolveFailed(
      Attempt attempt,
      String reason,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean undecided)
      implements SolverEvent {}

  /** The solver is shutting down, and another should take the task. */
  record SolveHandedBack(Attempt attempt) implements SolverEvent {}
}
