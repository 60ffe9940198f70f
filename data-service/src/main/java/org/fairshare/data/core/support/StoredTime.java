package org.fairshare.data.core.support;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * The time for what is stored and shown. PostgreSQL would round a finer one after its first answer.
 */
public final class StoredTime {
  private StoredTime() {}

  public static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MICROS);
  }
}
