package org.fairshare.data.core.support;

import io.agroal.api.AgroalPoolInterceptor;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.JDBCException;
import org.jboss.logging.Logger;
import org.postgresql.PGConnection;

/**
 * Cuts a connection of the pool that has gone silent: a thread waits for the database, while the
 * database waits for that thread, has no such session, or does not answer at all. A timeout on the
 * socket cannot do this, since a statement may rightly take minutes, and a write has no timeout.
 */
@Singleton
class ConnectionWatch extends Job implements AgroalPoolInterceptor {
  /** With three seconds between them, that is half a minute. */
  static final int SILENT_LOOKS = 10;

  private static final Logger LOG = Logger.getLogger(ConnectionWatch.class);

  /** Behind a connection pooler the driver knows no real process, so nothing can be told. */
  private static final String WAITING_SINCE =
      """
      select coalesce(cast(state_change as text), 'gone')
      from (select) one left join pg_stat_activity on pid = ?
      where (pid is null or wait_event_type = 'Client') and pg_backend_pid() = ?
      """;

  private static final String END_SESSION =
      "select pg_terminate_backend(pid) from pg_stat_activity where pid = ? and cast(state_change"
          + " as text) = ?";

  /**
   * The other way round, the database drops the session and the locks of a service that has
   * vanished. A server on Windows refuses the last setting.
   */
  private static final String WATCH_THE_SERVICE =
      """
      set tcp_keepalives_idle = 15; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 3;
      do $$ begin set client_connection_check_interval = '2s';
      exception when invalid_parameter_value then null; end $$
      """;

  private static final String UNREACHABLE = "unreachable";
  private static final String TOO_MANY_CONNECTIONS = "53300";

  /** One use of a connection. Only the job's thread reads and writes what has been seen of it. */
  private static final class Lease {
    final Connection connection;
    final int process;
    final Thread thread = Thread.currentThread();
    final long nanos = System.nanoTime();
    boolean wasWaiting;
    String databaseSign = "";
    int silentLooks;

    Lease(PGConnection connection) {
      this.connection = (Connection) connection;
      process = connection.getBackendPID();
    }

    boolean isWaiting() {
      return Stream.of(thread.getStackTrace())
          .anyMatch(frame -> frame.getClassName().startsWith(PGConnection.class.getPackageName()));
    }
  }

  private final Map<Connection, Lease> leases = new ConcurrentHashMap<>();
  private final SideConnection database;

  /** Found out once in a round of looks, since it takes a timeout. */
  private boolean isUnreachable;

  ConnectionWatch(SideConnection database) {
    super("watch on connections", Duration.ofSeconds(3));
    this.database = database;
  }

  @Override
  public void onConnectionCreate(Connection connection) {
    onConnectionAcquire(connection);
    try (Statement statement = connection.createStatement()) {
      statement.execute(WATCH_THE_SERVICE);
    } catch (SQLException e) {
      LOG.warnf("Could not set a connection's keepalives: %s", e.toString());
    } finally {
      onConnectionReturn(connection);
    }
  }

  @Override
  public void onConnectionAcquire(Connection connection) {
    ifOpen(connection).ifPresent(open -> leases.put((Connection) open, new Lease(open)));
  }

  @Override
  public void onConnectionReturn(Connection connection) {
    ifOpen(connection).ifPresent(open -> leases.remove((Connection) open));
  }

  @Override
  protected void work() {
    isUnreachable = false;
    leases.keySet().removeIf(connection -> ifOpen(connection).isEmpty());
    // A thread with one transaction inside another is using the connection that it took last.
    leases.values().stream()
        .collect(
            Collectors.toMap(
                lease -> lease.thread,
                lease -> lease,
                BinaryOperator.maxBy(Comparator.<Lease>comparingLong(lease -> lease.nanos))))
        .values()
        .forEach(this::lookAt);
  }

  private void lookAt(Lease lease) {
    boolean isWaiting = lease.isWaiting();
    String sign = isWaiting && lease.wasWaiting ? signOfSilence(lease) : "";
    lease.silentLooks =
        !sign.isEmpty() && sign.equals(lease.databaseSign) ? lease.silentLooks + 1 : 0;
    lease.wasWaiting = isWaiting;
    lease.databaseSign = sign;
    if (lease.silentLooks >= SILENT_LOOKS && leases.remove(lease.connection, lease)) {
      LOG.warnf("Cutting the silent database connection of %s", lease.thread.getName());
      SideConnection.cut(lease.connection);
      if (!sign.equals(UNREACHABLE)) {
        database.list(END_SESSION, lease.process, sign);
      }
    }
  }

  /** Empty while the session works. Otherwise it stays the same until a statement gets through. */
  private String signOfSilence(Lease lease) {
    if (isUnreachable) {
      return UNREACHABLE;
    }
    try {
      List<String> since = database.list(WAITING_SINCE, lease.process, database.process());
      return since.isEmpty() ? "" : since.get(0);
    } catch (JDBCException e) {
      isUnreachable = !TOO_MANY_CONNECTIONS.equals(e.getSQLState());
      return isUnreachable ? UNREACHABLE : "";
    }
  }

  private static Optional<PGConnection> ifOpen(Connection connection) {
    try {
      return Optional.of(connection.unwrap(PGConnection.class));
    } catch (SQLException closed) {
      return Optional.empty();
    }
  }
}
