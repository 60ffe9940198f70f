package org.fairshare.data.planning.runs;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.data.core.documents.Documents;
import org.fairshare.data.core.outbox.Announcement;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.measures.Outcome;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.scenario.Scenario;

/** What the report service is told of runs. */
@Singleton
public class RunFacts {
  private final Runs runs;
  private final Documents documents;

  RunFacts(Runs runs, Documents documents) {
    this.runs = runs;
    this.documents = documents;
  }

  /** All there is to say of a run, which is nothing until it has ended. */
  public List<Announcement> of(Run run) {
    RunView view = run.view();
    if (!view.state().isFinal()) {
      return List.of();
    }
    List<Announcement> facts = new ArrayList<>();
    Outcome outcome = null;
    Plan plan = runs.planOf(run).orElse(null);
    if (plan != null) {
      Scenario scenario = runs.scenarioOf(run);
      outcome = Outcome.of(scenario, plan);
      run.roster().map(hash -> rosterFrozen(run, hash)).ifPresent(facts::add);
      facts.add(solved(run, scenario, plan));
    }
    facts.add(
        new Announcement(
            new Fact.RunEnded(run.bank(), run.id(), view.state(), view.reason(), outcome)));
    run.period()
        .filter(period -> view.state() == RunState.SUCCEEDED && !view.whatIf())
        .map(
            period ->
                new Fact.MonthPlanned(run.bank(), period, run.id(), revisionAt(view.createdAt())))
        .map(Announcement::new)
        .ifPresent(facts::add);
    approvalOf(run).ifPresent(facts::add);
    return facts;
  }

  Optional<Announcement> approvalOf(Run run) {
    return run.approvedAt()
        .map(
            time ->
                new Fact.PlanApproved(
                    run.bank(), run.period().orElseThrow(), run.id(), revisionAt(time)))
        .map(Announcement::new);
  }

  private Announcement rosterFrozen(Run run, String hash) {
    return new Announcement(
        new Fact.RosterFrozen(run.bank(), run.id(), documents.read(run.bank(), hash, Roster.class)),
        Map.of("roster", documents.referenceTo(run.bank(), hash)));
  }

  private Announcement solved(Run run, Scenario scenario, Plan plan) {
    return new Announcement(
        new Fact.RunSolved(
            run.bank(),
            run.id(),
            run.period().orElse(null),
            scenario,
            plan,
            run.roster().isPresent(),
            run.carryOver()),
        Map.of(
            "scenario", documents.referenceTo(run.bank(), run.task().input()),
            "plan", documents.referenceTo(run.bank(), run.task().result().orElseThrow())));
  }

  private static long revisionAt(Instant time) {
    return ChronoUnit.MICROS.between(Instant.EPOCH, time);
  }
}
