package org.fairshare.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.reactive.messaging.kafka.IncomingKafkaRecord;
import io.smallrye.reactive.messaging.kafka.KafkaConnectorIncomingConfiguration;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import io.smallrye.reactive.messaging.kafka.fault.KafkaDeadLetterQueue;
import io.smallrye.reactive.messaging.kafka.fault.KafkaFailureHandler;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.reactive.messaging.Metadata;
import org.fairshare.domain.events.Topics;
import org.jboss.logging.Logger;

/**
 * Moves a bad event to the dead letters, with the headers that SmallRye's own strategy gives it. If
 * the broker refuses it there, that strategy stops the consumer, and again after each restart. This
 * one goes on.
 */
@Singleton
@Identifier("dead-letters")
class DeadLetters implements KafkaFailureHandler.Factory, KafkaFailureHandler {
  private static final Logger LOG = Logger.getLogger(DeadLetters.class);

  /** An event that passed only because it was compressed must be compressed again. */
  private static final Map<String, Object> PRODUCER =
      Map.of(
          ProducerConfig.COMPRESSION_TYPE_CONFIG, "gzip",
          ProducerConfig.MAX_REQUEST_SIZE_CONFIG, 32 << 20,
          ProducerConfig.MAX_BLOCK_MS_CONFIG, 5_000,
          ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 10_000,
          ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 30_000);

  private final Map<String, Object> config;

  DeadLetters(@Identifier("default-kafka-broker") Map<String, Object> kafka) {
    config = new HashMap<>(kafka);
    config.keySet().retainAll(ProducerConfig.configNames());
    config.putAll(PRODUCER);
  }

  @Override
  public KafkaFailureHandler create(
      KafkaConnectorIncomingConfiguration channel,
      Vertx vertx,
      KafkaConsumer<?, ?> consumer,
      BiConsumer<Throwable, Boolean> reportFailure) {
    return this;
  }

  @Override
  public <K, V> Uni<Void> handle(
      IncomingKafkaRecord<K, V> event, Throwable reason, Metadata metadata) {
    LOG.errorf("An event on %s cannot be handled: %s", event.getTopic(), reason);
    return Uni.createFrom()
        .item(() -> letterOf(event, reason))
        .invoke(this::send)
        .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
        .onFailure()
        .invoke(
            refusal ->
                LOG.errorf(
                    "The event could not be made a dead letter. It stays at offset %d of %s,"
                        + " partition %d: %s",
                    event.getOffset(), event.getTopic(), event.getPartition(), refusal))
        .onFailure()
        .recoverWithNull()
        .emitOn(event::runOnMessageContext)
        .chain(() -> Uni.createFrom().completionStage(event.ack()));
  }

  /** Dead letters are rare, so each has a producer of its own, and no failure outlasts it. */
  private void send(ProducerRecord<String, String> letter) {
    try (var producer =
        new KafkaProducer<>(config, new StringSerializer(), new StringSerializer())) {
      Uni.createFrom().future(producer.send(letter)).await().indefinitely();
    }
  }

  private static ProducerRecord<String, String> letterOf(
      IncomingKafkaRecord<?, ?> event, Throwable reason) {
    ProducerRecord<String, String> letter =
        new ProducerRecord<>(
            Topics.DEAD_LETTERS,
            Objects.toString(event.getKey(), null),
            Objects.toString(event.getPayload(), null));
    BiConsumer<String, Object> header =
        (name, value) -> letter.headers().add(name, String.valueOf(value).getBytes(UTF_8));
    header.accept(
        KafkaDeadLetterQueue.DEAD_LETTER_EXCEPTION_CLASS_NAME, reason.getClass().getName());
    header.accept(KafkaDeadLetterQueue.DEAD_LETTER_REASON, reason.getMessage());
    Throwable cause = reason.getCause();
    if (cause != null) {
      header.accept(KafkaDeadLetterQueue.DEAD_LETTER_CAUSE_CLASS_NAME, cause.getClass().getName());
      header.accept(KafkaDeadLetterQueue.DEAD_LETTER_CAUSE, cause.getMessage());
    }
    header.accept(KafkaDeadLetterQueue.DEAD_LETTER_TOPIC, event.getTopic());
    header.accept(KafkaDeadLetterQueue.DEAD_LETTER_PARTITION, event.getPartition());
    header.accept(KafkaDeadLetterQueue.DEAD_LETTER_OFFSET, event.getOffset());
    event.getHeaders().forEach(letter.headers()::add);
    return letter;
  }
}
