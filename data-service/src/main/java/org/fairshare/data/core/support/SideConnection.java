package org.fairshare.data.core.support;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.Dependent;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hibernate.JDBCException;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * A job's own connection, outside the pool, for looking after work that may have used the pool up.
 * It is opened when it is needed, and never waits long for an answer.
 */
@Dependent
public class SideConnection {
  private static final int PATIENCE_SECONDS = 5;

  private final PGSimpleDataSource source = new PGSimpleDataSource();
  private volatile @Nullable Connection connection;

  SideConnection(
      @ConfigProperty(name = "quarkus.datasource.jdbc.url") String url,
      @ConfigProperty(name = "quarkus.datasource.username") String user,
      @ConfigProperty(name = "quarkus.datasource.password") String password) {
    source.setUrl(url);
    source.setUser(user);
    source.setPassword(password);
    source.setConnectTimeout(PATIENCE_SECONDS);
    source.setSocketTimeout(PATIENCE_SECONDS);
  }

  /** The first column of each row, as text. */
  public List<String> list(String sql, Object... values) {
    try (PreparedStatement statement = open().prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      List<String> column = new ArrayList<>();
      for (ResultSet rows = statement.executeQuery(); rows.next(); ) {
        column.add(rows.getString(1));
      }
      return column;
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** The number that the driver has for its own session's process. */
  int process() {
    try {
      return open().unwrap(PGConnection.class).getBackendPID();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  @PreDestroy
  void close() {
    Connection old = connection;
    connection = null;
    if (old != null) {
      cut(old);
    }
  }

  /** Closes the socket, which also frees a thread that waits on it. */
  static void cut(Connection connection) {
    try {
      connection.abort(Runnable::run);
    } catch (SQLException e) {
      throw new JDBCException("Could not cut a connection", e);
    }
  }

  private JDBCException failure(SQLException cause) {
    close();
    return new JDBCException("Could not ask the database", cause);
  }

  private Connection open() throws SQLException {
    Connection open = connection;
    if (open == null) {
      open = source.getConnection();
      connection = open;
    }
    return open;
  }
}
