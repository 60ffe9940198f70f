package org.fairshare.data;

import static org.fairshare.testing.api.Patience.await;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.fairshare.testing.api.Bank;

/** Holds an import in the middle of its writing, with the row written, until this is closed. */
public final class HeldWrites implements AutoCloseable {
  private static final String HOLD =
      """
      create or replace function hold() returns trigger language plpgsql set lock_timeout = 0 as $$ begin
        if new.import_id is not null then
          perform pg_advisory_lock_shared(7, hashtext(new.bank)), pg_advisory_unlock_shared(7, hashtext(new.bank));
        end if;
        return null; end $$;
      create or replace trigger zz_holding after insert on %s for each row when (new.bank = '%2$s')
        execute function hold();
      select pg_advisory_lock(7, hashtext('%2$s'))
      """;

  private final Connection connection;
  private final String key;

  private HeldWrites(DataSource database, String table, Bank bank) throws SQLException {
    key = "(7, hashtext('" + bank.id() + "'))";
    connection = database.getConnection();
    try (Statement statement = connection.createStatement()) {
      statement.execute(HOLD.formatted(table, bank.id()));
    }
  }

  public static HeldWrites ofImportedEntries(DataSource database, Bank bank) throws SQLException {
    return new HeldWrites(database, "entry", bank);
  }

  public static HeldWrites ofImportedRecords(DataSource database, Bank bank) throws SQLException {
    return new HeldWrites(database, "change", bank);
  }

  public void awaitOne() {
    await()
        .until(
            () -> {
              try (Statement statement = connection.createStatement();
                  ResultSet waiting =
                      statement.executeQuery(
                          "select from pg_locks where locktype = 'advisory' and classid = 7 and not"
                              + " granted")) {
                return waiting.next();
              }
            });
  }

  /** Lets the write that is held go on, and holds the next. The waiter comes first in the line. */
  public void letOneThrough() throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute("select pg_advisory_unlock" + key + ", pg_advisory_lock" + key);
    }
  }

  /** Each try of an import takes a new id. */
  public long lastImportId() throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet last =
            statement.executeQuery(
                "select pg_sequence_last_value(pg_get_serial_sequence('file_import', 'id'))")) {
      last.next();
      return last.getLong(1);
    }
  }

  @Override
  public void close() throws SQLException {
    try (connection;
        Statement statement = connection.createStatement()) {
      statement.execute("select pg_advisory_unlock_all()");
    }
  }
}
