package org.fairshare.data.imports.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** Streams a file's rows into a temporary table, so that they need not fit in memory. */
final class Staging implements AutoCloseable {
  private final CSVPrinter rows;

  Staging(Connection connection) throws SQLException, IOException {
    Sql.run(
        connection,
        """
        create temporary table staged (
          serial integer, row_number integer, entry_type text, kind text, date date, month_total boolean, food_type text, pounds double precision,
          county text, county_in_file text, source text, agency text, branch text, status text, donor text, entry_no text
        ) on commit drop
        """);
    OutputStream copy =
        new PGCopyOutputStream(
            connection.unwrap(PGConnection.class), "copy staged from stdin (format csv)");
    rows =
        new CSVPrinter(
            new BufferedWriter(new OutputStreamWriter(copy, UTF_8)), CSVFormat.POSTGRESQL_CSV);
  }

  /** Moves the rows that are staged only for their numbers to the table {@code set_aside}. */
  static void setSkippedRowsAside(Connection connection) throws SQLException {
    Sql.run(
        connection,
        """
        create temporary table set_aside on commit drop as
        with moved as (delete from staged where entry_type = '%s' returning kind, date, pounds, entry_no) select * from moved
        """
            .formatted(EntryType.SKIP.name()));
  }

  void add(LedgerRow row) {
    try {
      rows.printRecord(
          rows.getRecordCount() + 1,
          row.number(),
          row.type().name(),
          row.type().storedKind(),
          row.when().date(),
          row.when().isMonthTotal() ? Boolean.TRUE : null,
          row.foodType() == null ? null : row.foodType().name(),
          row.pounds(),
          row.party().county(),
          row.party().countyInFile(),
          row.party().source(),
          row.party().agency(),
          row.branch(),
          row.status() == null ? null : row.status().name(),
          row.donor(),
          row.entryNo());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
