package org.fairshare.gateway;

import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.Map;
import org.fairshare.kit.access.Grant;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Tokens;

/**
 * Stands where both services would be. It knows no key, and answers all else with the headers that
 * it got.
 */
public class MadeUpServices implements QuarkusTestResourceLifecycleManager {
  static final String ADMIN_TOKEN = "a-made-up-admin-token-that-is-long-enough";

  private HttpServer server;

  @Override
  public Map<String, String> start() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
      server.createContext(
          "/",
          exchange -> {
            byte[] headers = Api.JSON.writeValueAsBytes(exchange.getRequestHeaders());
            exchange.sendResponseHeaders(
                exchange.getRequestURI().getPath().equals(Grant.PATH) ? 404 : 200, headers.length);
            exchange.getResponseBody().write(headers);
            exchange.close();
          });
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

  @Override
  public void stop() {
    server.stop(0);
  }
}
