package org.fairshare.data.outbox;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.TracingMetadata;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.fairshare.data.support.Job;
import org.fairshare.kit.Traces;

/**
 * Moves the outbox to Kafka. A row goes only once the broker has it, so delivery is at least once.
 */
@Singleton
class OutboxRelay extends Job {
  private static final int BATCH = 32;
  private static final Duration SEND_TIMEOUT = Duration.ofSeconds(20);

  private final OutboxMessages messages;
  private final MutinyEmitter<String> kafka;
  private final Event<Outbox.Drained> drained;

  OutboxRelay(
      OutboxMessages messages,
      @Channel("outbox") MutinyEmitter<String> kafka,
      Event<Outbox.Drained> drained) {
    super("outbox relay");
    this.messages = messages;
    this.kafka = kafka;
    this.drained = drained;
  }

  void onChange(@Observes(during = TransactionPhase.AFTER_SUCCESS) Outbox.Filled event) {
    wake();
  }

  @Override
  protected void work() {
    int sent = QuarkusTransaction.requiringNew().call(this::sendBatch);
    if (sent == BATCH) {
      wake();
    } else if (sent > 0) {
      drained.fire(new Outbox.Drained());
    }
  }

  private int sendBatch() {
    List<OutboxMessage> batch = messages.claim(BATCH);
    if (!batch.isEmpty()) {
      // Mutiny would carry the transaction over to Kafka's threads, where it would spoil the
      // commit.
      QuarkusTransaction.suspendingExisting()
          .run(
              () ->
                  Uni.join()
                      .all(batch.stream().map(this::send).toList())
                      .andCollectFailures()
                      .await()
                      .atMost(SEND_TIMEOUT));
      batch.forEach(messages::delete);
    }
    return batch.size();
  }

  private Uni<Void> send(OutboxMessage message) {
    var address =
        OutgoingKafkaRecordMetadata.<String>builder()
            .withTopic(message.topic)
            .withKey(message.messageKey);
    if (message.partition != null) {
      address.withPartition(message.partition);
    }
    return kafka.sendMessage(
        Message.of(message.payload)
            .addMetadata(address.build())
            .addMetadata(TracingMetadata.withCurrent(Traces.resumed(message.trace))));
  }
}
