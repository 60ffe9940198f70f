package org.fairshare.data.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.events.Attempt;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Progress;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.junit.jupiter.api.Test;

/** Events come twice, late and out of order. */
class RunTest {
  private static final Plan PLAN =
      new Plan(
          PlanStatus.FEASIBLE,
          List.of(),
          List.of(),
          Cost.of(1, 2, 3),
          0,
          0,
          5,
          0.5,
          1,
          null,
          null,
          null);

  private final Scenario scenario =
      new Scenario(
          "S",
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          Parameters.of(1, 1, 1, 0, null),
          List.of());
  private final Run run =
      new Run(
          "bank", new RunInput(scenario, Roster.EMPTY, SolveLimits.DEFAULT, null, true), "admin");

  private Attempt release() {
    run.releaseTo("solver");
    return run.attempt();
  }

  private boolean finish(Attempt attempt, boolean stopped) {
    return run.finishWith(new Event.SolveFinished(attempt, "solver", PLAN, stopped));
  }

  @Test
  void theFirstResultWinsAndLaterEventsChangeNothing() {
    Attempt attempt = release();
    assertThat(finish(attempt, false)).isTrue();
    RunView finished = run.view();

    assertThat(finish(attempt, false)).isFalse();
    run.noteProgress(new Event.SolveProgressed(attempt, "other", new Progress(9, 9, 9)));
    run.failAttempt(attempt, "late");
    run.handBack(attempt);
    run.cancel(null);

    assertThat(run.view()).isEqualTo(finished);
    assertThat(finished.state()).isEqualTo(RunState.SUCCEEDED);
  }

  @Test
  void anAbandonedAttemptCountsOnlyIfItRanToItsEnd() {
    Attempt first = release();
    run.failAttempt(first, "silent");
    release();

    run.noteProgress(new Event.SolveProgressed(first, "solver", null));
    assertThat(finish(first, true)).isFalse();
    assertThat(run.state()).isEqualTo(RunState.QUEUED);
    assertThat(finish(first, false)).isTrue();
  }

  @Test
  void failsAfterThreeAttemptsAndCountsEachOnce() {
    for (int i = 0; i < Run.MOST_FAILURES; i++) {
      assertThat(run.state()).isEqualTo(RunState.QUEUED);
      Attempt attempt = release();
      run.failAttempt(attempt, "it broke.");
      run.failAttempt(attempt, "it broke.");
    }

    assertThat(run.state()).isEqualTo(RunState.FAILED);
    assertThat(run.view().reason()).isEqualTo("Gave up after 3 attempts. In the last, it broke.");
  }

  @Test
  void aSolverThatShutsDownUsesNoAttemptUp() {
    for (int i = 0; i < 5; i++) {
      run.handBack(release());
    }

    assertThat(run.state()).isEqualTo(RunState.QUEUED);
    assertThat(run.isWithSolver()).isFalse();
  }

  @Test
  void aWaitingRunIsCancelledAtOnce() {
    run.cancel(null);

    assertThat(run.state()).isEqualTo(RunState.CANCELLED);
  }

  @Test
  void aCancelledSolveEndsWithItsPlan() {
    Attempt attempt = release();
    run.cancel(null);
    assertThat(run.state().isFinal()).isFalse();

    assertThat(finish(attempt, true)).isTrue();
    assertThat(run.state()).isEqualTo(RunState.CANCELLED);
  }

  @Test
  void aCancelledRunIsNotSentAgainWhenItsSolverDies() {
    Attempt attempt = release();
    run.cancel(null);
    run.failAttempt(attempt, "silent");

    assertThat(run.state()).isEqualTo(RunState.CANCELLED);
  }
}
