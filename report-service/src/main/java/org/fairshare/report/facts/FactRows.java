package org.fairshare.report.facts;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.EventCodec;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.JournalPosition;

/**
 * One food bank's rows. Its position in the journal is one of them, so whoever empties the table
 * cannot leave a position that claims facts which are gone.
 */
record FactRows(Connection connection, String bank) {
  private static final String POSITION = "JournalPosition";
  private static final String OF_TYPE = "select event from fact where bank = ? and type = ?";
  private static final String PUT =
      """
      insert into fact (bank, type, subject, revision, event) values (?, ?, ?, ?, ?)
      on conflict (bank, type, subject) do update set revision = excluded.revision, event = excluded.event
      where excluded.revision >= fact.revision
      """;
  private static final List<Class<? extends Fact>> OF_A_SOLVE =
      List.of(
          Fact.RunSolved.class,
          Fact.RosterFrozen.class,
          Fact.RunEnded.class,
          Fact.StudyPlanned.class);

  static List<JournalPosition> positions(Connection connection) {
    return positionsIn(execute(connection, "select event from fact where type = ?", POSITION));
  }

  Optional<JournalPosition> position() {
    return positionsIn(execute(connection, OF_TYPE, bank, POSITION)).stream().findFirst();
  }

  List<String> all(Class<? extends Fact> type) {
    return execute(connection, OF_TYPE + " order by subject", bank, FactKeys.type(type));
  }

  List<String> on(Class<? extends Fact> type, Collection<?> subjects) {
    return execute(
        connection,
        OF_TYPE + " and subject = any(?) order by subject",
        bank,
        FactKeys.type(type),
        keysOf(subjects));
  }

  void lock() {
    execute(connection, "select pg_advisory_xact_lock(hashtextextended(?, 0))", bank);
  }

  void keep(Fact fact) {
    if (fact instanceof Fact.TrialsPruned pruned) {
      execute(
          connection,
          "delete from fact where bank = ? and type = any(?) and subject = any(?)",
          bank,
          OF_A_SOLVE.stream().map(FactKeys::type).toArray(String[]::new),
          keysOf(pruned.ids()));
    } else {
      execute(
          connection,
          PUT,
          bank,
          FactKeys.type(fact.getClass()),
          FactKeys.subject(fact.subject()),
          fact.revision(),
          EventCodec.encode(fact));
    }
  }

  void moveTo(JournalPosition position) {
    execute(connection, PUT, bank, POSITION, bank, 0, Json.write(position));
  }

  void deleteAll() {
    execute(connection, "delete from fact where bank = ?", bank);
  }

  /** Gives the first column of each row, if the statement has any. */
  private static List<String> execute(Connection connection, String sql, Object... values) {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      List<String> column = new ArrayList<>();
      if (statement.execute()) {
        try (ResultSet rows = statement.getResultSet()) {
          while (rows.next()) {
            column.add(rows.getString(1));
          }
        }
      }
      return column;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<JournalPosition> positionsIn(List<String> rows) {
    return rows.stream().map(row -> Json.read(row, JournalPosition.class)).toList();
  }

  private static String[] keysOf(Collection<?> subjects) {
    return subjects.stream().map(FactKeys::subject).toArray(String[]::new);
  }
}
