package org.fairshare.data.core.queue;

import org.fairshare.domain.plan.SolveLimits;

/** How soon a task is wanted. */
public enum Priority {
  /** Somebody waits for it, and it has a short limit. It may run beside a solve that takes long. */
  INTERACTIVE,
  NORMAL,
  /** One of many, such as a point of a study. It waits behind every other task. */
  BACKGROUND;

  /** For a solve that a person or a program has just asked for. */
  public static Priority ofRequest(SolveLimits limits) {
    return limits.timeLimitSeconds() <= SolveLimits.DEFAULT.timeLimitSeconds()
        ? INTERACTIVE
        : NORMAL;
  }
}
