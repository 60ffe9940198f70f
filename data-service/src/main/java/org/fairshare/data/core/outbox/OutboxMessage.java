package org.fairshare.data.core.outbox;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An event that waits to be published. */
@Entity
class OutboxMessage {
  private static final long LONGEST_PAUSE_SECONDS = 30;

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  String topic;
  @Nullable Integer partition;
  String messageKey;
  String payload;
  String trace;
  int failures;

  /** Null until it has failed. */
  @Nullable Instant retryAt;

  void postpone(Instant now) {
    failures++;
    retryAt = now.plusSeconds(Math.min((long) failures * failures, LONGEST_PAUSE_SECONDS));
  }
}
