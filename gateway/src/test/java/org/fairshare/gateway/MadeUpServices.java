package org.fairshare.gateway;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.fairshare.kit.access.Grant;
import org.fairshare.kit.access.StoredSession;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Tokens;

/**
 * Stands where both services would be. It keeps sessions, knows no key, and answers all else with
 * the headers that it got.
 */
public class MadeUpServices implements QuarkusTestResourceLifecycleManager {
  static final String ADMIN_TOKEN = "a-made-up-admin-token-that-is-long-enough";

  /** A request to this path makes the next one about a session fail. */
  static final String FAIL_ONCE = "/api/fail-once";

  private final Set<String> used = new HashSet<>();
  private final Set<String> open = new HashSet<>();
  private boolean failsOnce;
  private HttpServer server;

  @Override
  public Map<String, String> start() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
      server.createContext(
          "/",
          exchange -> {
            failsOnce = exchange.getRequestURI().getPath().equals(FAIL_ONCE);
            byte[] headers = Api.JSON.writeValueAsBytes(exchange.getRequestHeaders());
            exchange.sendResponseHeaders(
                exchange.getRequestURI().getPath().equals(Grant.PATH) ? 404 : 200, headers.length);
            exchange.getResponseBody().write(headers);
            exchange.close();
          });
      server.createContext(StoredSession.PATH, this::serveSession);
      server.start();
      String address = "http://127.0.0.1:" + server.getAddress().getPort();
      return Map.of(
          "FAIRSHARE_DATA_SERVICE_URL",
          address,
          "FAIRSHARE_REPORT_SERVICE_URL",
          address,
          "FAIRSHARE_ADMIN_TOKEN",
          ADMIN_TOKEN,
          "FAIRSHARE_TOKEN_PRIVATE_KEY",
          Base64.getEncoder().encodeToString(Tokens.newKeys().getPrivate().getEncoded()));
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  private void serveSession(HttpExchange exchange) throws IOException {
    String id = exchange.getRequestURI().getPath();
    exchange.sendResponseHeaders(
        failsOnce ? 503 : carryOut(exchange.getRequestMethod(), id) ? 200 : 404, 0);
    failsOnce = false;
    exchange.getResponseBody().write(Api.JSON.writeValueAsBytes(Map.of()));
    exchange.close();
  }

  private boolean carryOut(String method, String id) {
    return switch (method) {
      case "POST" -> used.add(id) && open.add(id);
      case "DELETE" -> open.remove(id);
      default -> open.contains(id);
    };
  }

  @Override
  public void stop() {
    server.stop(0);
  }
}
