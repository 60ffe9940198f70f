package org.fairshare.data.core.outbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.EventCodec;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.Topics;
import org.fairshare.kit.Traces;
import org.jspecify.annotations.Nullable;

/**
 * Saves an event in the transaction of the change that it tells of, so that both happen or neither.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Outbox {
  /** Tells the relay that there is something to send. */
  record Filled() {}

  /** The relay has sent all that it found. */
  public record Drained() {}

  private final OutboxMessages messages;
  private final jakarta.enterprise.event.Event<Filled> filled;

  Outbox(OutboxMessages messages, jakarta.enterprise.event.Event<Filled> filled) {
    this.messages = messages;
    this.filled = filled;
  }

  /** Whether nothing waits, but for events that the broker has refused. */
  public boolean isDrained() {
    return !messages.hasUntried();
  }

  public void add(Fact fact) {
    add(new Announcement(fact));
  }

  public void add(Announcement announcement) {
    save(Topics.FACTS, null, announcement.fact().bank(), announcement.encoded());
  }

  public void add(String topic, Object key, Event event) {
    add(topic, null, key, event);
  }

  public void add(String topic, @Nullable Integer partition, Object key, Event event) {
    save(topic, partition, key, EventCodec.encode(event));
  }

  private void save(String topic, @Nullable Integer partition, Object key, String payload) {
    OutboxMessage message = new OutboxMessage();
    message.topic = topic;
    message.partition = partition;
    message.messageKey = key.toString();
    message.payload = payload;
    message.trace = Traces.current();
    messages.persist(message);
    filled.fire(new Filled());
  }
}
