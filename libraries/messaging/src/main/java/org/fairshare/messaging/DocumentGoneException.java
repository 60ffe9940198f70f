package org.fairshare.messaging;

/** The data service no longer has the document, or the task, that an event names. */
public final class DocumentGoneException extends RuntimeException {
  DocumentGoneException(String message) {
    super(message);
  }
}
