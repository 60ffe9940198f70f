package org.fairshare.kit;

import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a database that is away for now from a statement that will never work. */
public final class DatabaseOutage {
  /**
   * SQLSTATEs and their classes: connection, read-only after a failover, a password that has just
   * changed, deadlock or serialization, out of resources, shutting down, and a failing disk.
   */
  private static final Set<String> PASSING = Set.of("08", "25006", "28", "40", "53", "57", "58");

  private DatabaseOutage() {}

  public static boolean caused(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(cause -> cause instanceof SQLException sql && isPassing(sql.getSQLState()));
  }

  /** The pool's own failures, such as having no connection to give, carry no state. */
  private static boolean isPassing(@Nullable String state) {
    return state == null || PASSING.stream().anyMatch(state::startsWith);
  }
}
