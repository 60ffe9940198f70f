package org.fairshare.testing.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.restassured.RestAssured;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.Base64;
import java.util.Map;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/**
 * What one service needs in a {@code @QuarkusTest}: the embedded PostgreSQL, and the gateway's
 * keys.
 */
public class ServiceAlone implements QuarkusTestResourceLifecycleManager {
  private static final String PRIVATE_KEY = "FAIRSHARE_TOKEN_PRIVATE_KEY";

  private @Nullable EmbeddedPostgres postgres;

  /** The service, as the holder of the admin token reaches it through the gateway. */
  public static Api api() {
    return new Api(RestAssured.port, tokenOf("admin", "operator"), ServiceAlone::tradeKey);
  }

  /** A token as the gateway signs it. A group is like "viewer:fbcenc". */
  public static String tokenOf(String name, String group) {
    try {
      return Tokens.of(ConfigProvider.getConfig().getValue(PRIVATE_KEY, String.class))
          .sign(group, Map.of("sub", name));
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public Map<String, String> start() {
    try {
      // As the product's own, but for durability.
      postgres =
          EmbeddedPostgres.builder()
              .setLocaleConfig("locale", "C")
              .setLocaleConfig("locale-provider", "builtin")
              .setLocaleConfig("builtin-locale", "C.UTF-8")
              .setServerConfig("listen_addresses", "127.0.0.1")
              .start();
      KeyPair keys = Tokens.newKeys();
      return Map.of(
          "FAIRSHARE_DATABASE_URL",
          postgres.getJdbcUrl("postgres", "postgres"),
          "FAIRSHARE_DATABASE_USER",
          "postgres",
          "FAIRSHARE_DATABASE_PASSWORD",
          "postgres",
          "FAIRSHARE_TOKEN_PUBLIC_KEY",
          Base64.getEncoder().encodeToString(keys.getPublic().getEncoded()),
          PRIVATE_KEY,
          Base64.getEncoder().encodeToString(keys.getPrivate().getEncoded()));
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void stop() {
    try {
      if (postgres != null) {
        postgres.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String tradeKey(String key) {
    JsonNode grant =
        Bank.expect(
            200,
            new Api(RestAssured.port, tokenOf("gateway", "gateway"))
                .request()
                .contentType("application/json")
                .body(Map.of("key", key))
                .post("/internal/grants"));
    return tokenOf(grant.get("name").asText(), grant.at("/groups/0").asText());
  }
}
