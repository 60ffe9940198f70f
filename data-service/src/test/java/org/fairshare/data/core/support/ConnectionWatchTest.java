package org.fairshare.data.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairshare.testing.api.Patience.await;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.fairshare.data.DataServiceTest;
import org.fairshare.kit.DatabaseOutage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;

/** The connection goes through a relay, which can fall silent without closing anything. */
@QuarkusTest
class ConnectionWatchTest extends DataServiceTest {
  @Inject SideConnection side;

  @ConfigProperty(name = "quarkus.datasource.jdbc.url")
  String url;

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private volatile boolean isSilent;
  private ConnectionWatch watch;
  private Connection connection;
  private int process;

  @BeforeEach
  void connectThroughARelay() throws Exception {
    isSilent = false;
    watch = new ConnectionWatch(side);
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setUrl(url);
    int port = source.getPortNumbers()[0];
    try (ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      source.setServerNames(new String[] {door.getInetAddress().getHostAddress()});
      source.setPortNumbers(new int[] {door.getLocalPort()});
      Future<Connection> opened = threads.submit(() -> source.getConnection());
      Socket client = door.accept();
      Socket server = new Socket(InetAddress.getLoopbackAddress(), port);
      sockets.addAll(List.of(client, server));
      threads.execute(() -> relay(client, server));
      threads.execute(() -> relay(server, client));
      connection = opened.get();
    }
    process = connection.unwrap(PGConnection.class).getBackendPID();
  }

  @AfterEach
  void hangUp() throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
    threads.shutdownNow();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStatementOnASilentConnectionFailsAndItsSessionIsEnded(boolean isSessionGone) {
    isSilent = true;
    if (isSessionGone) {
      side.list("select pg_terminate_backend(?)", process);
    }

    assertIsCut(start("select 1"));
  }

  @Test
  void soDoesACopyThatCanWriteNoMore() {
    assertIsCut(
        threads.submit(
            () -> {
              watch.onConnectionAcquire(connection);
              run("create temporary table copied (line text)");
              return connection
                  .unwrap(PGConnection.class)
                  .getCopyAPI()
                  .copyIn(
                      "copy copied from stdin",
                      new StringReader("A made-up line\n".repeat(2_000_000)) {
                        @Override
                        public int read(char[] buffer, int offset, int length) throws IOException {
                          isSilent = true;
                          return super.read(buffer, offset, length);
                        }
                      });
            }));
  }

  @Test
  void aStatementThatIsOnlySlowIsLeftAlone() throws Exception {
    side.list("select pg_advisory_lock(8, 8)");
    Future<Boolean> slow = start("select pg_advisory_xact_lock(8, 8)");
    await()
        .until(
            () ->
                !side.list("select 1 from pg_locks where pid = ? and not granted", process)
                    .isEmpty());

    for (int i = 0; i < 3 * ConnectionWatch.SILENT_LOOKS; i++) {
      watch.work();
    }
    side.list("select pg_advisory_unlock(8, 8)");

    assertThat(slow.get()).isTrue();
  }

  private void assertIsCut(Future<?> work) {
    await()
        .pollInterval(Duration.ofMillis(20))
        .until(
            () -> {
              watch.work();
              return work.isDone();
            });
    assertThatThrownBy(work::get).matches(DatabaseOutage::caused);
    await()
        .until(() -> side.list("select 1 from pg_stat_activity where pid = ?", process).isEmpty());
  }

  private Future<Boolean> start(String sql) {
    return threads.submit(
        () -> {
          watch.onConnectionAcquire(connection);
          return run(sql);
        });
  }

  private boolean run(String sql) throws Exception {
    try (Statement statement = connection.createStatement()) {
      return statement.execute(sql);
    }
  }

  private void relay(Socket from, Socket to) {
    byte[] buffer = new byte[8192];
    try {
      for (int read = from.getInputStream().read(buffer);
          read > 0 && !isSilent;
          read = from.getInputStream().read(buffer)) {
        to.getOutputStream().write(buffer, 0, read);
      }
    } catch (IOException hungUp) {
      // The test is over.
    }
  }
}
