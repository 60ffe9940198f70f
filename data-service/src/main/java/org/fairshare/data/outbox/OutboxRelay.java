package org.fairshare.data.outbox;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.fairshare.data.support.BackgroundLoop;

/**
 * Moves the outbox to Kafka. A row goes only once the broker has it, so delivery is at least once.
 */
@Singleton
class OutboxRelay {
  private static final int BATCH = 32;
  private static final Duration SEND_TIMEOUT = Duration.ofSeconds(20);

  private final OutboxMessages messages;
  private final MutinyEmitter<String> kafka;
  private final BackgroundLoop loop =
      new BackgroundLoop("outbox relay", Duration.ofSeconds(1), this::drain);

  OutboxRelay(OutboxMessages messages, @Channel("outbox") MutinyEmitter<String> kafka) {
    this.messages = messages;
    this.kafka = kafka;
  }

  void start(@Observes StartupEvent event) {
    loop.start();
  }

  void stop(@Observes ShutdownEvent event) {
    loop.stop();
  }

  void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Outbox.Filled event) {
    loop.wake();
  }

  private void drain() {
    int sent;
    do {
      sent = QuarkusTransaction.requiringNew().call(this::sendBatch);
    } while (sent == BATCH);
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
    return kafka.sendMessage(Message.of(message.payload).addMetadata(address.build()));
  }
}
