package org.fairshare.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.opentelemetry.context.Context;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;
import org.fairshare.domain.events.BadEventException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventHandlingTest {
  private final AtomicInteger tries = new AtomicInteger();

  private void handleFailingOnce(Throwable cause) {
    Runnable handler =
        () -> {
          if (tries.incrementAndGet() == 1) {
            throw new IllegalStateException(cause);
          }
        };
    EventHandling.handle("fact", Context.root(), handler).await().indefinitely();
  }

  /**
   * A lost connection, a read-only database, a changed password, a lost grant, and the pool's own.
   */
  @ParameterizedTest
  @NullSource
  @ValueSource(strings = {"08006", "25006", "28P01", "42501"})
  void waitsOutAFailureOfTheDatabase(String sqlState) {
    handleFailingOnce(new SQLException("no", sqlState));

    assertThat(tries).hasValue(2);
  }

  @Test
  void waitsOutAFailureThatItKnowsNothingOf() {
    handleFailingOnce(new NullPointerException());

    assertThat(tries).hasValue(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"22021", "23505", "54000"})
  void passesOnValuesThatTheDatabaseWillNeverTake(String sqlState) {
    assertThatThrownBy(() -> handleFailingOnce(new SQLException("no", sqlState)))
        .hasCauseInstanceOf(SQLException.class);
    assertThat(tries).hasValue(1);
  }

  @Test
  void passesOnABadEvent() {
    assertThatThrownBy(() -> handleFailingOnce(new BadEventException("no")))
        .hasCauseInstanceOf(BadEventException.class);
    assertThat(tries).hasValue(1);
  }
}
