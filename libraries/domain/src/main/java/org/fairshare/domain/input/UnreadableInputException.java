package org.fairshare.domain.input;

/** Refuses an input that cannot be parsed at all, so that none of its fields could be checked. */
public final class UnreadableInputException extends InvalidInputException {
  public UnreadableInputException(String message, String fix) {
    super(new Problem("", null, message, fix));
  }
}
