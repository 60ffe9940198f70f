package org.fairshare.testing.api;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** How tests wait. */
public final class Patience {
  /** Long enough for a loaded machine. It bounds a hang, and is no speed target. */
  public static final Duration LIMIT = Duration.ofSeconds(Long.getLong("patience", 180));

  private Patience() {}

  /**
   * Looks at once, and then ever less often, since each look takes processor time from the work.
   */
  public static ConditionFactory await() {
    return Awaitility.await()
        .atMost(LIMIT)
        .pollInterval(
            (looks, previous) -> Duration.ofMillis(Math.min(700, 30 + 20L * looks * looks)));
  }
}
