package org.fairshare.data.planning.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.data.core.documents.Documents;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.core.queue.Priority;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.core.queue.TaskLifecycle;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.scenario.Period;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jspecify.annotations.Nullable;

/** Asks for runs, and approves them. {@link PlanOwner} hears how each one ends. */
@ApplicationScoped
@Transactional
public class RunLifecycle {
  /** A month has another approved plan. */
  public record RunApproved(String bank, RunView run) {}

  private final Runs runs;
  private final Settings settings;
  private final TaskLifecycle queue;
  private final Documents documents;
  private final RunFacts facts;
  private final Outbox outbox;
  private final Event<RunApproved> approved;
  private final Clock clock;

  RunLifecycle(
      Runs runs,
      Settings settings,
      TaskLifecycle queue,
      Documents documents,
      RunFacts facts,
      Outbox outbox,
      Event<RunApproved> approved,
      Clock clock) {
    this.clock = clock;
    this.runs = runs;
    this.settings = settings;
    this.queue = queue;
    this.documents = documents;
    this.facts = facts;
    this.outbox = outbox;
    this.approved = approved;
  }

  /** Queues a run. It supersedes the waiting runs of its month whose records are out of date. */
  public Run enqueue(String bank, RunInput input, Priority priority, String author) {

    Period period = input.period();
    Optional<Run> before = period == null ? Optional.empty() : runs.latestSucceeded(bank, period);
    Run run = add(bank, input, priority, author, null);
    if (period != null) {
      run.noteCarryOver(settings.of(bank).carryOver(period.foodType()));
    }
    before.ifPresent(
        old ->
            run.noteChanges(
                RunSummary.between(
                    runs.scenarioOf(old),
                    input.scenario(),
                    !old.roster().equals(run.roster())
                        && input.scenario().totalAlreadyDelivered() == 0)));
    if (period != null && !input.whatIf()) {
      runs.lockOutdated(bank, period, run.fingerprint())
          .forEach(older -> queue.cancel(older, "Superseded by run " + run.id()));
    }
    return run;
  }

  /** Queues a point of a study, which waits behind every single run. */
  public Run enqueuePoint(String bank, RunInput input, String author, UUID study) {
    return add(bank, input, Priority.BACKGROUND, author, study);
  }

  /** Approving the approved run again changes nothing, so that its date stays true. */
  public void approve(Run run, String author) {
    Period period = run.requireApprovable();
    Optional<Run> before = runs.approved(run.bank(), period);
    if (before.filter(old -> old.id().equals(run.id())).isPresent()) {
      return;
    }
    SettingsDetails rules = settings.of(run.bank());
    if (rules.hasEnded(period.month(), clock.instant())
        && before
            .flatMap(Run::approvedAt)
            .filter(then -> !rules.hasEnded(period.month(), then))
            .isPresent()) {
      throw new Refusal(
          ErrorCode.NO_PLAN,
          Figures.month(period.month())
              + " has ended, so the plan that was approved at the time stays its plan.");
    }
    run.approve(author, clock.instant());
    facts.approvalOf(run).ifPresent(outbox::add);
    approved.fire(new RunApproved(run.bank(), run.view()));
  }

  private Run add(
      String bank, RunInput input, Priority priority, String author, @Nullable UUID study) {
    Task task =
        queue.submit(bank, SolveKind.PLAN, input.scenario(), input.limits(), priority, author);
    String roster =
        input.roster().equals(Roster.EMPTY)
            ? null
            : documents.keep(bank, Json.write(input.roster()));
    Run run = new Run(task, input, roster, study);
    runs.persistAndFlush(run);
    return run;
  }
}
