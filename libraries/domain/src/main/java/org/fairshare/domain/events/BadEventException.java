package org.fairshare.domain.events;

/** The event itself is at fault, so that handling it again would fail again. */
public final class BadEventException extends RuntimeException {
  public BadEventException(String message) {
    super(message);
  }

  BadEventException(RuntimeException cause) {
    super("The event cannot be read: " + cause.getMessage(), cause);
  }
}
