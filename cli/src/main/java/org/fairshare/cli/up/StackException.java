package org.fairshare.cli.up;

/** A part of the stack cannot run. The message names the cause, for the person at the terminal. */
public final class StackException extends RuntimeException {
  StackException(String message) {
    super(message);
  }

  StackException(String message, Throwable cause) {
    super(message, cause);
  }
}
