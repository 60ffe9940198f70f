package org.fairshare.data.core.outbox;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.TracingMetadata;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.fairshare.data.core.support.Job;
import org.fairshare.kit.Traces;
import org.jboss.logging.Logger;

/**
 * Moves the outbox to Kafka. A row goes only once the broker has it, so delivery is at least once.
 * One that cannot be sent is tried again later, and the rest go on without it.
 */
@Singleton
class OutboxRelay extends Job {
  private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
  private static final int BATCH = 32;
  private static final Duration SEND_TIMEOUT = Duration.ofSeconds(20);

  private final OutboxMessages messages;
  private final MutinyEmitter<String> kafka;
  private final Clock clock;

  OutboxRelay(
      OutboxMessages messages, @Channel("outbox") MutinyEmitter<String> kafka, Clock clock) {
    super("outbox relay");
    this.clock = clock;
    this.messages = messages;
    this.kafka = kafka;
  }

  void onChange(@Observes(during = TransactionPhase.AFTER_SUCCESS) Outbox.Filled event) {
    wake();
  }

  @Override
  protected void work() {
    int untried = QuarkusTransaction.requiringNew().call(() -> relay(messages.claimUntried(BATCH)));
    int again = QuarkusTransaction.requiringNew().call(() -> relay(messages.claimDueAgain(BATCH)));
    if (untried == BATCH || again == BATCH) {
      wake();
    }
  }

  private int relay(List<OutboxMessage> batch) {
    if (batch.isEmpty()) {
      return 0;
    }
    // Mutiny would carry the transaction over to Kafka's threads, where it would spoil the commit.
    List<Optional<Throwable>> failures =
        QuarkusTransaction.suspendingExisting()
            .call(
                () ->
                    Uni.join()
                        .all(batch.stream().map(this::failureToSend).toList())
                        .andFailFast()
                        .await()
                        .indefinitely());
    for (int i = 0; i < batch.size(); i++) {
      OutboxMessage message = batch.get(i);
      failures
          .get(i)
          .ifPresentOrElse(failure -> postpone(message, failure), () -> messages.delete(message));
    }
    return batch.size();
  }

  private void postpone(OutboxMessage message, Throwable failure) {
    if (message.failures == 0) {
      LOG.warnf(
          "The outbox relay could not send message %d to %s, and will keep trying: %s",
          message.id, message.topic, failure);
    }
    message.postpone(clock.instant());
  }

  private Uni<Optional<Throwable>> failureToSend(OutboxMessage message) {
    return Uni.createFrom()
        .deferred(() -> send(message))
        .ifNoItem()
        .after(SEND_TIMEOUT)
        .fail()
        .onItemOrFailure()
        .transform((sent, failure) -> Optional.ofNullable(failure));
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
