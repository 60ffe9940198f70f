package org.fairshare.domain.events;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.Progress;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Scenario;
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
  @JsonSubTypes.Type(Fact.class)
})
public sealed interface Event
    permits Event.SolveRequested, Event.StopRequested, Event.SolverEvent, Fact {

  /** On {@link Topics#SOLVE_REQUESTS}: one solver is to solve this. */
  record SolveRequested(Attempt attempt, Scenario scenario, SolveLimits limits) implements Event {}

  /** On {@link Topics#SOLVE_CONTROL}: whichever solver has or gets this attempt is to stop it. */
  record StopRequested(Attempt attempt) implements Event {}

  /** What solvers report, on {@link Topics#SOLVER_EVENTS}. */
  sealed interface SolverEvent extends Event {
    Attempt attempt();
  }

  /** The solver is at work. Sent at the start, with no progress yet, and then as a heartbeat. */
  record SolveProgressed(Attempt attempt, String solver, @Nullable Progress progress)
      implements SolverEvent {}

  /** The solver has a checked plan; {@code stopped} if a {@link StopRequested} cut it short. */
  record SolveFinished(Attempt attempt, String solver, Plan plan, boolean stopped)
      implements SolverEvent {}

  /** The solver met an error, and has no plan. */
  record SolveFailed(Attempt attempt, String reason) implements SolverEvent {}

  /** The solver is shutting down, and another should take the run. */
  record SolveHandedBack(Attempt attempt) implements SolverEvent {}
}
