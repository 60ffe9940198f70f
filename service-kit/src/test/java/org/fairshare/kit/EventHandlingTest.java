package org.fairshare.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.opentelemetry.context.Context;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.fairshare.domain.events.Attempt;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.EventCodec;
import org.junit.jupiter.api.Test;

class EventHandlingTest {
  private final String payload =
      EventCodec.encode(new Event.StopRequested(new Attempt("bank", UUID.randomUUID(), 1)));
  private final AtomicInteger tries = new AtomicInteger();

  private void handleFailingTwice(String json, String sqlState) {
    Consumer<Event> handler =
        event -> {
          if (tries.incrementAndGet() <= 2) {
            throw new IllegalStateException(new SQLException("no", sqlState));
          }
        };
    EventHandling.handle(json, Context.root(), Event.class, handler).await().indefinitely();
  }

  @Test
  void waitsOutALostConnection() {
    handleFailingTwice(payload, "08006");

    assertThat(tries).hasValue(3);
  }

  @Test
  void passesOnAFailureThatWouldNeverMend() {
    assertThatThrownBy(() -> handleFailingTwice(payload, "23505"))
        .hasCauseInstanceOf(SQLException.class);
    assertThat(tries).hasValue(1);
  }

  @Test
  void passesOnAnUnreadableEvent() {
    assertThatThrownBy(() -> handleFailingTwice("{", "08006"))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(tries).hasValue(0);
  }
}
