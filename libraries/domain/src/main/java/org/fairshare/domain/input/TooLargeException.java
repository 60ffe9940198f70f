package org.fairshare.domain.input;

/** Refuses an input that is past a stated limit. The message names the limit and the way out. */
public final class TooLargeException extends RuntimeException {
  public TooLargeException(String message) {
    super(message);
  }
}
