package org.fairshare.data.queue;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.DescribeConsumerGroupsOptions;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.fairshare.domain.events.Topics;

/** Asks the broker which solvers are there, and on which partition each can be reached. */
@Singleton
class SolverRoster {
  private static final int TIMEOUT_MILLIS = 3_000;

  record Solver(String name, int partition) {}

  private final Admin admin;

  SolverRoster(@Identifier("default-kafka-broker") Map<String, Object> kafka) {
    Map<String, Object> config = new HashMap<>(kafka);
    config.keySet().retainAll(AdminClientConfig.configNames());
    admin = Admin.create(config);
  }

  /** Throws if the broker does not answer. */
  List<Solver> solvers() {
    return members().stream()
        .flatMap(
            member ->
                member.assignment().topicPartitions().stream()
                    .limit(1)
                    .map(owned -> new Solver(member.clientId(), owned.partition())))
        .toList();
  }

  private Collection<MemberDescription> members() {
    try {
      return admin
          .describeConsumerGroups(
              List.of(Topics.SOLVER_GROUP),
              new DescribeConsumerGroupsOptions().timeoutMs(TIMEOUT_MILLIS))
          .all()
          .toCompletionStage()
          .toCompletableFuture()
          .join()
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

  @PreDestroy
  void close() {
    admin.close(Duration.ZERO);
  }
}
