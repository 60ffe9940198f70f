package org.fairshare.kit;

import io.opentelemetry.context.Context;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.fairshare.domain.events.BadEventException;
import org.jboss.logging.Logger;

/** How a service with a database takes an event. */
public final class EventHandling {
  private static final Logger LOG = Logger.getLogger(EventHandling.class);

  /** SQLSTATE classes that blame the values: bad data, a broken constraint, too large a row. */
  private static final Set<String> BAD_VALUES = Set.of("22", "23", "54");

  private EventHandling() {}

  /**
   * Runs the handler on a worker thread. If the event is known to be bad, the failure is passed on,
   * and the channel moves the event to the dead letters. Any other failure counts as an outage and
   * is waited out, since nobody can list all the ways in which a database is away.
   */
  public static Uni<Void> handle(String name, Context trace, Runnable handler) {
    Set<List<String>> logged = ConcurrentHashMap.newKeySet();
    return Uni.createFrom()
        .voidItem()
        .invoke(() -> Traces.within(trace, name, handler))
        .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
        .onFailure(EventHandling::isOutage)
        .invoke(
            failure -> {
              if (logged.add(kindOf(failure))) {
                LOG.warnf(failure, "Could not handle a %s, and will keep trying", name);
              }
            })
        .onFailure(EventHandling::isOutage)
        .retry()
        .withBackOff(Duration.ofMillis(200), Duration.ofSeconds(5))
        .indefinitely();
  }

  /** A lost connection can turn into a refused password, and the operator needs to see both. */
  private static List<String> kindOf(Throwable failure) {
    return causesOf(failure)
        .map(
            cause ->
                cause instanceof SQLException sql
                    ? String.valueOf(sql.getSQLState())
                    : cause.getClass().getName())
        .toList();
  }

  private static Stream<Throwable> causesOf(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }

  private static boolean isOutage(Throwable failure) {
    return causesOf(failure)
        .noneMatch(
            cause ->
                cause instanceof BadEventException
                    || (cause instanceof SQLException sql
                        && BAD_VALUES.stream()
                            .anyMatch(String.valueOf(sql.getSQLState())::startsWith)));
  }
}
