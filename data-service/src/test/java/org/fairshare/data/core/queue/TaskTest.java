package org.fairshare.data.core.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.fairshare.domain.events.Attempt;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.plan.Progress;
import org.fairshare.domain.plan.SolveLimits;
import org.junit.jupiter.api.Test;

/** Events come twice, late and out of order. */
class TaskTest {
  private static final Instant NOW = Instant.parse("2020-06-15T12:00:00Z");

  private final Task task =
      new Task("bank", "plan", "input", SolveLimits.DEFAULT, Priority.NORMAL, "admin", NOW);

  private Attempt release() {
    task.releaseTo("solver", "member", NOW);
    return task.attempt();
  }

  private boolean finish(Attempt attempt, boolean stopped) {
    Event.SolveFinished event = new Event.SolveFinished(attempt, "solver", stopped, "result");
    boolean taken = task.takes(event);
    if (taken) {
      task.finishWith(event, new Task.Summary(new Progress(6, 5, 0.5), null));
    }
    return taken;
  }

  private List<Object> shown() {
    return Arrays.asList(
        task.state(),
        task.solver(),
        task.progress(),
        task.reason(),
        task.startedAt(),
        task.finishedAt());
  }

  @Test
  void theFirstResultWinsAndLaterEventsChangeNothing() {
    Attempt attempt = release();
    assertThat(finish(attempt, false)).isTrue();
    List<Object> finished = shown();

    assertThat(finish(attempt, false)).isFalse();
    task.noteProgress(new Event.SolveProgressed(attempt, "other", new Progress(9, 9, 9)), NOW);
    task.failAttempt(attempt, "late");
    task.handBack(attempt);
    task.cancel(null);

    assertThat(shown()).isEqualTo(finished);
    assertThat(task.state()).isEqualTo(RunState.SUCCEEDED);
  }

  @Test
  void anAbandonedAttemptCountsOnlyIfItRanToItsEnd() {
    Attempt first = release();
    task.failAttempt(first, "silent");
    release();

    task.noteProgress(new Event.SolveProgressed(first, "solver", null), NOW);
    assertThat(finish(first, true)).isFalse();
    assertThat(task.state()).isEqualTo(RunState.QUEUED);
    assertThat(finish(first, false)).isTrue();
  }

  @Test
  void failsAfterThreeAttemptsAndCountsEachOnce() {
    for (int i = 0; i < Task.MOST_FAILURES; i++) {
      assertThat(task.state()).isEqualTo(RunState.QUEUED);
      Attempt attempt = release();
      task.failAttempt(attempt, "it broke.");
      task.failAttempt(attempt, "it broke.");
    }

    assertThat(task.state()).isEqualTo(RunState.FAILED);
    assertThat(task.reason()).isEqualTo("Gave up after 3 attempts. In the last, it broke.");
  }

  @Test
  void aSolverThatShutsDownUsesNoAttemptUp() {
    for (int i = 0; i < 5; i++) {
      task.handBack(release());
    }

    assertThat(task.state()).isEqualTo(RunState.QUEUED);
    assertThat(task.isWithSolver()).isFalse();
  }

  @Test
  void aSolverThatHasLeftMissedOnlyWhatItNeverStarted() {
    Attempt attempt = release();
    assertThat(task.wasMissedBySolver(Set.of("member"))).isFalse();
    assertThat(task.wasMissedBySolver(Set.of("member after a restart"))).isTrue();

    task.noteProgress(new Event.SolveProgressed(attempt, "solver", null), NOW);
    assertThat(task.wasMissedBySolver(Set.of())).isFalse();
  }

  @Test
  void sharesItsSolverOnceItHasTakenLongUnlessItHasFailedBefore() {
    Instant later = NOW.plus(Duration.ofHours(1));
    Attempt first = release();
    assertThat(task.canShareItsSolver(later)).isFalse();

    task.noteProgress(new Event.SolveProgressed(first, "solver", null), NOW);
    assertThat(task.canShareItsSolver(task.createdAt().plus(Task.LONG_SOLVE))).isFalse();
    assertThat(task.canShareItsSolver(later)).isTrue();

    task.failAttempt(first, "silent");
    task.noteProgress(new Event.SolveProgressed(release(), "solver", null), NOW);
    assertThat(task.canShareItsSolver(later)).isFalse();
  }

  @Test
  void anUndecidedSolveIsNotTriedAgainAndIsNoMatterForAnOperator() {
    task.failForGood(release(), "Raise the time limit.");

    assertThat(task.state()).isEqualTo(RunState.FAILED);
    assertThat(task.reason()).isEqualTo("Raise the time limit.");
    assertThat(task.hasUsedUpItsAttempts()).isFalse();
  }

  @Test
  void aWaitingTaskIsCancelledAtOnce() {
    task.cancel(null);

    assertThat(task.state()).isEqualTo(RunState.CANCELLED);
  }

  @Test
  void aCancelledSolveEndsWithItsPlan() {
    Attempt attempt = release();
    task.cancel(null);
    assertThat(task.state().isFinal()).isFalse();

    assertThat(finish(attempt, true)).isTrue();
    assertThat(task.state()).isEqualTo(RunState.CANCELLED);
  }

  @Test
  void aCancelledTaskIsNotSentAgainWhenItsSolverDies() {
    Attempt attempt = release();
    task.cancel(null);
    task.failAttempt(attempt, "silent");

    assertThat(task.state()).isEqualTo(RunState.CANCELLED);
  }
}
