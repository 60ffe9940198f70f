package org.fairshare.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.fairshare.domain.plan.Progress;
import org.junit.jupiter.api.Test;

class StallWatchTest {
  private long seconds;
  private final StallWatch watch = new StallWatch(() -> Duration.ofSeconds(seconds).toNanos());

  private boolean hasStalledAt(long second, double gap) {
    seconds = second;
    watch.observe(new Progress(0, 0, gap));
    return watch.hasStalled();
  }

  @Test
  void aGapThatHardlyShrinksForFifteenSecondsHasStalled() {
    assertThat(hasStalledAt(1, 0.0020)).isFalse();
    assertThat(hasStalledAt(15, 0.0019)).isFalse();
    assertThat(hasStalledAt(16, 0.00185)).isTrue();
  }

  @Test
  void aTenthOffTheGapStartsTheWaitAnew() {
    assertThat(hasStalledAt(1, 0.0020)).isFalse();
    assertThat(hasStalledAt(14, 0.0017)).isFalse();
    assertThat(hasStalledAt(28, 0.0017)).isFalse();
    assertThat(hasStalledAt(29, 0.0017)).isTrue();
  }

  @Test
  void aPlanThatMayBePoorGetsItsWholeTime() {
    assertThat(hasStalledAt(1, 0.06)).isFalse();
    assertThat(hasStalledAt(3000, 0.06)).isFalse();
  }

  @Test
  void aGapOfAFewPercentCanStallToo() {
    assertThat(hasStalledAt(1, 0.03)).isFalse();
    assertThat(hasStalledAt(16, 0.03)).isTrue();
  }
}
