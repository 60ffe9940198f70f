package org.fairshare.data.core.queue;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.DescribeConsumerGroupsOptions;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.fairshare.domain.events.Topics;

/** Questions to the broker. Each throws if the broker does not answer. */
@Singleton
class Broker {
  private static final int TIMEOUT_MILLIS = 3_000;

  /**
   * A member of the solvers' consumer group.
   *
   * @param member its id there, which is new after a restart
   * @param partition one on which it can be reached; it has none while the group is rebalanced
   */
  record Solver(String name, String member, OptionalInt partition) {}

  private final Admin admin;

  Broker(@Identifier("default-kafka-broker") Map<String, Object> kafka) {
    Map<String, Object> config = new HashMap<>(kafka);
    config.keySet().retainAll(AdminClientConfig.configNames());
    admin = Admin.create(config);
  }

  List<Solver> solvers() {
    return members().stream()
        .map(
            member ->
                new Solver(
                    member.clientId(),
                    member.consumerId(),
                    member.assignment().topicPartitions().stream()
                        .mapToInt(TopicPartition::partition)
                        .findAny()))
        .toList();
  }

  /** How many there have ever been. */
  long deadLetters() {
    TopicPartition all = new TopicPartition(Topics.DEAD_LETTERS, 0);
    return answerOf(
            admin
                .listOffsets(
                    Map.of(all, OffsetSpec.latest()),
                    new ListOffsetsOptions().timeoutMs(TIMEOUT_MILLIS))
                .partitionResult(all))
        .offset();
  }

  private Collection<MemberDescription> members() {
    try {
      return answerOf(
              admin
                  .describeConsumerGroups(
                      List.of(Topics.SOLVER_GROUP),
                      new DescribeConsumerGroupsOptions().timeoutMs(TIMEOUT_MILLIS))
                  .all())
          .values()
          .iterator()
          .next()
          .members();
    } catch (CompletionException e) {
      if (e.getCause() instanceof GroupIdNotFoundException) {
        return List.of();
      }
      throw e;
    }
  }

  private static <T> T answerOf(KafkaFuture<T> question) {
    return question.toCompletionStage().toCompletableFuture().join();
  }

  @PreDestroy
  void close() {
    admin.close(Duration.ZERO);
  }
}
