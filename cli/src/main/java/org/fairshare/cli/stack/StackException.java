package org.fairshare.cli.stack;

/** A part of the stack cannot run. The message names the cause, for the person at the terminal. */
public final class StackException extends RuntimeException {
  public StackException(String message) {
    super(message);
  }

  public StackException(String message, Throwable cause) {
    super(message, cause);
  }
}
