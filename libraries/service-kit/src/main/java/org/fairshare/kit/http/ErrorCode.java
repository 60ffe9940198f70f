package org.fairshare.kit.http;

/** What went wrong, for programs to act on. A released code keeps its name and its status. */
public enum ErrorCode {
  UNREADABLE(400),
  UNAUTHENTICATED(401),
  FORBIDDEN(403),
  NOT_FOUND(404),
  /** Or 405, 406 or 415, as the router finds. */
  NO_ROUTE(404),
  STALE_VERSION(409),
  ALREADY_EXISTS(409),
  IN_USE(409),
  IDEMPOTENCY_KEY_REUSED(409),
  CANNOT_UNDO(409),
  TOO_MANY_KEYS(409),
  LAST_ADMIN(409),
  OVERTAKEN(409),
  /** The same request can succeed shortly. */
  NOT_READY(409),
  /** Asking again will not help. */
  NO_PLAN(409),
  TOO_LARGE(413),
  INVALID(422),
  RATE_LIMITED(429),
  QUEUE_FULL(429),
  INTERNAL(500),
  UNAVAILABLE(503);

  private final int status;

  ErrorCode(int status) {
    this.status = status;
  }

  int status() {
    return status;
  }
}
