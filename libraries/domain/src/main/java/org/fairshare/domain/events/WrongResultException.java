package org.fairshare.domain.events;

/** A solver's result cannot be read, or breaks a rule. The message says which. */
public final class WrongResultException extends Exception {
  WrongResultException(String message) {
    super(message);
  }
}
