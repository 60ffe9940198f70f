package org.fairshare.data.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.health.HealthCheckResponse.Status;
import org.junit.jupiter.api.Test;

class JobTest {
  /** What each turn of the job is to do. Handing one over shows that the turn before has ended. */
  private final SynchronousQueue<Runnable> turns = new SynchronousQueue<>();

  private final Job job =
      new Job("test job", Duration.ZERO) {
        @Override
        protected void work() {
          try {
            turns.take().run();
          } catch (InterruptedException e) {
            throw new IllegalStateException(e);
          }
        }
      };

  private Status livenessAfterTwoTurnsOf(Runnable turn) throws InterruptedException {
    for (int i = 0; i < 2; i++) {
      assertThat(turns.offer(turn, 1, TimeUnit.MINUTES)).as("the job goes on").isTrue();
    }
    return new JobsLiveness(List.of(job)).call().getStatus();
  }

  @Test
  void outlivesAnErrorAndIsNotLiveWhileThatLasts() throws InterruptedException {
    job.start(new StartupEvent());

    assertThat(
            livenessAfterTwoTurnsOf(
                () -> {
                  throw new IllegalStateException("an outage");
                }))
        .isEqualTo(Status.UP);
    assertThat(
            livenessAfterTwoTurnsOf(
                () -> {
                  throw new NoClassDefFoundError("made up");
                }))
        .isEqualTo(Status.DOWN);
    assertThat(livenessAfterTwoTurnsOf(() -> {})).isEqualTo(Status.UP);
    job.stop(new ShutdownEvent());
  }
}
