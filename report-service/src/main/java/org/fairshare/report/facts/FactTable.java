package org.fairshare.report.facts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.sql.DataSource;
import org.fairshare.domain.events.EventCodec;
import org.fairshare.domain.events.Fact;
import org.jboss.logging.Logger;

/** Keeps the facts in PostgreSQL. */
@ApplicationScoped
class FactTable implements Facts {
  private static final Logger LOG = Logger.getLogger(FactTable.class);
  private static final String KEEP_THE_NEWEST =
      """
      insert into fact (bank, type, subject, revision, event) select ?, ?, ?, ?, ?
      where not exists (select from fact where bank = ? and type = ?)
      on conflict (bank, type, subject) do update set revision = excluded.revision, event = excluded.event
      where excluded.revision >= fact.revision
      """;
  private static final String OF_TYPE = "select event from fact where bank = ? and type = ?";

  private static final List<Class<? extends Fact>> OF_A_SOLVE =
      List.of(
          Fact.RunSolved.class,
          Fact.RosterFrozen.class,
          Fact.RunEnded.class,
          Fact.StudyPlanned.class);

  private final DataSource database;

  FactTable(DataSource database) {
    this.database = database;
  }

  @Transactional
  void keep(Fact fact) {
    String bank = fact.bank();
    if (fact instanceof Fact.TrialsPruned pruned) {
      execute(
          "delete from fact where bank = ? and type = any(?) and subject = any(?)",
          bank,
          OF_A_SOLVE.stream().map(FactKeys::type).toArray(String[]::new),
          keysOf(pruned.ids()));
      return;
    }
    // Facts also come by fetching, and none must slip in beside a deletion.
    execute("select pg_advisory_xact_lock(hashtext(?))", bank);
    if (fact instanceof Fact.BankDeleted) {
      execute("delete from fact where bank = ?", bank);
    }
    execute(
        KEEP_THE_NEWEST,
        bank,
        FactKeys.type(fact.getClass()),
        FactKeys.subject(fact.subject()),
        fact.revision(),
        EventCodec.encode(fact),
        bank,
        FactKeys.type(Fact.BankDeleted.class));
    if (fact instanceof Fact.RunSolved run) {
      LOG.infof("Run %s of %s has its reports", run.runId(), run.bank());
    }
  }

  @Override
  public <F extends Fact> List<F> on(String bank, Class<F> type, Collection<?> subjects) {
    return read(
        type, OF_TYPE + " and subject = any(?)", bank, FactKeys.type(type), keysOf(subjects));
  }

  @Override
  public <F extends Fact> List<F> all(String bank, Class<F> type) {
    return read(type, OF_TYPE, bank, FactKeys.type(type));
  }

  private <F extends Fact> List<F> read(Class<F> type, String sql, Object... values) {
    return execute(sql + " order by subject", values).stream()
        .map(event -> EventCodec.decode(event, type))
        .toList();
  }

  /** Gives the first column of each row, if the statement has any. */
  private List<String> execute(String sql, Object... values) {
    try (Connection connection = database.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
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

  private static String[] keysOf(Collection<?> subjects) {
    return subjects.stream().map(FactKeys::subject).toArray(String[]::new);
  }
}
