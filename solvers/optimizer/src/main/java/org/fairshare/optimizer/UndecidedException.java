package org.fairshare.optimizer;

/**
 * A solve was stopped with neither a plan nor a proof that there is none. That can happen only when
 * all supply must be collected within a transport budget. The message tells a planner what is known
 * and what to do.
 */
public final class UndecidedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UndecidedException(String message) {
    super(message);
  }
}
