package org.fairshare.data.outbox;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;

/** An event that waits to be published. */
@Entity
class OutboxMessage {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  String topic;
  @Nullable Integer partition;
  String messageKey;
  String payload;
  String trace;
}
