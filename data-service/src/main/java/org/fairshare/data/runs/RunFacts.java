package org.fairshare.data.runs;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.fairshare.data.outbox.Outbox;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.measures.Outcome;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.scenario.Period;

/** Tells the report service of runs. */
@Singleton
public class RunFacts {
  private final Runs runs;
  private final Outbox outbox;

  RunFacts(Runs runs, Outbox outbox) {
    this.runs = runs;
    this.outbox = outbox;
  }

  /** Publishes all there is to say of a run, if it has ended. */
  public void publishIfEnded(Run run) {
    RunView view = run.view();
    if (!view.state().isFinal()) {
      return;
    }
    Period period = run.period().orElse(null);
    Optional<Plan> plan = runs.planOf(run);
    Optional<Roster> roster = plan.flatMap(unused -> runs.rosterOf(run));
    roster.ifPresent(agencies -> outbox.add(new Fact.RosterFrozen(run.bank(), run.id(), agencies)));
    Optional<Fact.RunSolved> solved =
        plan.map(
            found ->
                new Fact.RunSolved(
                    run.bank(), run.id(), period, runs.scenarioOf(run), found, roster.isPresent()));
    solved.ifPresent(outbox::add);
    Outcome outcome = solved.map(fact -> Outcome.of(fact.scenario(), fact.plan())).orElse(null);
    outbox.add(new Fact.RunEnded(run.bank(), run.id(), view.state(), view.reason(), outcome));
    if (period != null && view.state() == RunState.SUCCEEDED && !view.whatIf()) {
      outbox.add(new Fact.MonthPlanned(run.bank(), period, run.id(), revisionAt(view.createdAt())));
    }
    publishApproval(run);
  }

  void publishApproval(Run run) {
    Instant approvedAt = run.view().approvedAt();
    if (approvedAt != null) {
      outbox.add(
          new Fact.PlanApproved(
              run.bank(), run.period().orElseThrow(), run.id(), revisionAt(approvedAt)));
    }
  }

  private static long revisionAt(Instant time) {
    return ChronoUnit.MICROS.between(Instant.EPOCH, time);
  }
}
