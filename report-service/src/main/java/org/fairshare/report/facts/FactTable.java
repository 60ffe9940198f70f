package org.fairshare.report.facts;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.fairshare.domain.events.EventCodec;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.JournalPosition;

/** Keeps the facts in PostgreSQL. */
@Singleton
class FactTable implements Facts {
  private final DataSource database;

  FactTable(DataSource database) {
    this.database = database;
  }

  @Override
  public <F extends Fact> List<F> on(String bank, Class<F> type, Collection<?> subjects) {
    return decoded(type, with(bank, rows -> rows.on(type, subjects)));
  }

  @Override
  public <F extends Fact> List<F> all(String bank, Class<F> type) {
    return decoded(type, with(bank, rows -> rows.all(type)));
  }

  Optional<JournalPosition> position(String bank) {
    return with(bank, FactRows::position);
  }

  List<JournalPosition> positions() {
    return connected(FactRows::positions);
  }

  /** One transaction, which no other writer of this food bank overlaps, and no reader waits for. */
  void change(String bank, Consumer<FactRows> change) {
    try (Connection connection = database.getConnection()) {
      connection.setAutoCommit(false);
      FactRows rows = new FactRows(connection, bank);
      try {
        rows.lock();
        change.accept(rows);
        connection.commit();
      } catch (RuntimeException | Error failure) {
        rollBack(connection, failure);
        throw failure;
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void rollBack(Connection connection, Throwable cause) {
    try {
      connection.rollback();
    } catch (SQLException lost) {
      cause.addSuppressed(lost);
    }
  }

  private <T> T with(String bank, Function<FactRows, T> read) {
    return connected(connection -> read.apply(new FactRows(connection, bank)));
  }

  private <T> T connected(Function<Connection, T> read) {
    try (Connection connection = database.getConnection()) {
      return read.apply(connection);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static <F extends Fact> List<F> decoded(Class<F> type, List<String> events) {
    return events.stream().map(event -> EventCodec.decode(event, type)).toList();
  }
}
