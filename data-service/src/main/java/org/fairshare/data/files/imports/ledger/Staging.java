package org.fairshare.data.files.imports.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import org.fairshare.data.core.support.Sql;
import org.hibernate.JDBCException;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * Streams a file's rows into a temporary table, so that they need not fit in memory. Each batch is
 * a whole COPY, which ends even if it fails. One that is left open makes the driver's rollback wait
 * for ever.
 */
final class Staging {
  private static final int CHARACTERS_AT_A_TIME = 1 << 20;

  /** From the kind to the program. */
  private static final int COLUMNS_OF_A_LOAD = 12;

  private final CopyManager copy;
  private final StringBuilder rows = new StringBuilder();
  private int serial;

  Staging(Connection connection) throws SQLException {
    Sql.run(
        """
        create temporary table staged (
          serial integer, row_number integer, entry_type text, kind text, date date, month_total boolean, food_type text, pounds double precision,
          county text, county_in_file text, source text, agency text, branch text, status text, program text, %s text, entry_no text,
          number text generated always as (%s) stored
        ) on commit drop
        """
            .formatted(TextColumn.NAMES.replace(",", " text,"), LedgerComparison.NUMBER));
    copy = connection.unwrap(PGConnection.class).getCopyAPI();
  }

  /** Moves the rows that are staged only for their numbers to the table {@code set_aside}. */
  static void setSkippedRowsAside() {
    Sql.run(
        """
        create temporary table set_aside on commit drop as
        with moved as (delete from staged where entry_type = '%s' returning row_number, kind, date, pounds, number) select * from moved
        """
            .formatted(EntryType.SKIP.name()));
  }

  /**
   * In the text format of COPY, which is written here since a CSV printer was a quarter of the work
   * of reading a ledger.
   */
  void add(LedgerRow row) {
    rows.append(++serial).append('\t').append(row.number());
    append(row.type().name());
    append(row.type().storedKind());
    rows.append('\t').append(row.when().date());
    append(row.when().isMonthTotal() ? "t" : null);
    append(row.foodType() == null ? null : row.foodType().name());
    rows.append('\t').append(row.pounds());
    append(row.party().county());
    append(row.party().countyInFile());
    append(row.party().source());
    append(row.party().agency());
    append(row.branch());
    append(row.status() == null ? null : row.status().name());
    append(row.program());
    row.texts().forEach(this::append);
    endWith(row.entryNo());
  }

  /** A row that is left out still shows that its number has not been deleted. */
  void addNumberAlone(int row, String entryNo) {
    rows.append(++serial).append('\t').append(row);
    append(EntryType.SKIP.name());
    rows.append("\t\\N".repeat(COLUMNS_OF_A_LOAD + TextColumn.ALL.size()));
    endWith(entryNo);
  }

  private void endWith(@Nullable String entryNo) {
    append(entryNo);
    rows.append('\n');
    if (rows.length() > CHARACTERS_AT_A_TIME) {
      flush();
    }
  }

  private void append(@Nullable String text) {
    rows.append('\t');
    if (text == null) {
      rows.append("\\N");
      return;
    }
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      switch (letter) {
        case '\\' -> rows.append("\\\\");
        case '\t' -> rows.append("\\t");
        case '\n' -> rows.append("\\n");
        case '\r' -> rows.append("\\r");
        default -> rows.append(letter);
      }
    }
  }

  /** Sends the rows that have been added since the last batch. */
  void flush() {
    try {
      copy.copyIn(
          "copy staged from stdin", new ByteArrayInputStream(rows.toString().getBytes(UTF_8)));
    } catch (SQLException e) {
      throw new JDBCException("Could not stage the rows", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    rows.setLength(0);
  }
}
