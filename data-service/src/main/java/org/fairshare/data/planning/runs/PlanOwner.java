package org.fairshare.data.planning.runs;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.core.queue.TaskOwner;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Progress;
import org.jspecify.annotations.Nullable;

/** Takes the queue's plans for the runs that asked for them. */
@Singleton
public class PlanOwner implements TaskOwner<Plan> {
  /** A run has reached its final state. */
  public record RunEnded(String bank, RunView run) {}

  private final Runs runs;
  private final RunFacts facts;
  private final Outbox outbox;
  private final Event<RunEnded> ended;

  PlanOwner(Runs runs, RunFacts facts, Outbox outbox, Event<RunEnded> ended) {
    this.runs = runs;
    this.facts = facts;
    this.outbox = outbox;
    this.ended = ended;
  }

  @Override
  public SolveKind<?, Plan> kind() {
    return SolveKind.PLAN;
  }

  @Override
  public Task.Summary summaryOf(Plan plan) {
    return new Task.Summary(
        plan.status() == PlanStatus.INFEASIBLE
            ? null
            : new Progress(plan.cost().total(), plan.lowerBound(), plan.gap()),
        plan.reason());
  }

  @Override
  public void onEnded(Task task, @Nullable Plan plan) {
    Run run = runs.findById(task.id());
    if (plan != null) {
      run.notePlan(plan);
    }
    facts.of(run).forEach(outbox::add);
    ended.fire(new RunEnded(run.bank(), run.view()));
  }
}
