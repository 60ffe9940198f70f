package org.fairshare.cli.backups;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.regex.Pattern;
import org.fairshare.cli.stack.Postgres;

/**
 * Lets the files of a running PostgreSQL be copied, by its low-level API (PostgreSQL manual,
 * "Making a Base Backup Using the Low Level API"). The copy may catch a page half-written. At its
 * first start it replays the write-ahead log from the backup's span, and so comes to one moment in
 * both databases.
 */
final class BaseBackup implements AutoCloseable {
  /**
   * What a copy needs besides its files.
   *
   * @param label the text of the file backup_label
   */
  record End(String label, String firstSegment, String lastSegment) {
    boolean needs(String segment) {
      return segment.length() == firstSegment.length()
          && segment.compareTo(firstSegment) >= 0
          && segment.compareTo(lastSegment) <= 0;
    }
  }

  private static final Pattern FIRST_SEGMENT =
      Pattern.compile("START WAL LOCATION: .* \\(file (\\w+)\\)");

  private final Connection connection;

  private BaseBackup(Connection connection) {
    this.connection = connection;
  }

  static BaseBackup start(Path data) throws IOException, SQLException {
    Connection connection = Postgres.connectAsSuperuser(data);
    try (Statement sql = connection.createStatement()) {
      // The slot keeps the log from being recycled, and goes with the connection.
      sql.execute(
          "select pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)");
      sql.execute("select pg_backup_start('fairshare backup', true)");
      return new BaseBackup(connection);
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  /** Call it once the files are copied, and copy the log before closing. */
  End stop() throws SQLException {
    try (Statement sql = connection.createStatement();
        ResultSet row =
            sql.executeQuery(
                "select labelfile, pg_walfile_name(lsn - 1) from pg_backup_stop(false)")) {
      row.next();
      String label = row.getString(1);
      return new End(
          label,
          FIRST_SEGMENT.matcher(label).results().findFirst().orElseThrow().group(1),
          row.getString(2));
    }
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
