package org.fairshare.system.harness;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;

/**
 * A real Keycloak on loopback, which the profile keycloak unpacks. Its realm and people are made
 * up.
 */
public final class Keycloak implements AutoCloseable {
  public static final String PASSWORD = "made-up";
  private static final Path HOME = Path.of("target/keycloak").toAbsolutePath();
  private static final String REALM = "/admin/realms/made-up";

  private final int port = RunningStack.freePort();
  private final Process process;

  public Keycloak() throws IOException {
    assertThat(HOME).as("Keycloak, which -Pkeycloak unpacks").isDirectory();
    ProcessBuilder start =
        new ProcessBuilder(
            "sh",
            HOME.resolve("bin/kc.sh").toString(),
            "start-dev",
            "--db=dev-mem",
            "--http-host=127.0.0.1",
            "--http-port=" + port);
    start
        .environment()
        .putAll(
            Map.of(
                "KC_BOOTSTRAP_ADMIN_USERNAME", "admin", "KC_BOOTSTRAP_ADMIN_PASSWORD", PASSWORD));
    process =
        start
            .redirectErrorStream(true)
            .redirectOutput(Path.of("target/keycloak.log").toFile())
            .start();
  }

  /** Another site than the gateway's, as a real provider is. */
  public String url() {
    return "http://localhost:" + port;
  }

  /** Makes the realm with a confidential client, and returns the issuer. */
  public String addRealm(String redirectAddress) {
    await()
        .atMost(Duration.ofMinutes(10))
        .pollInterval(Duration.ofSeconds(1))
        .ignoreExceptions()
        .until(() -> admin() != null);
    admin()
        .body(
            Map.of(
                "realm",
                "made-up",
                "enabled",
                true,
                "clients",
                List.of(
                    Map.of(
                        "clientId",
                        "fairshare",
                        "secret",
                        PASSWORD,
                        "redirectUris",
                        List.of(redirectAddress),
                        "attributes",
                        Map.of("pkce.code.challenge.method", "S256")))))
        .post("/admin/realms")
        .then()
        .statusCode(201);
    return url() + "/realms/made-up";
  }

  public void addPerson(String name, boolean isVerified) {
    admin()
        .body(
            Map.of(
                "username",
                name,
                "email",
                name + "@example.org",
                "emailVerified",
                isVerified,
                "enabled",
                true,
                "firstName",
                "Made",
                "lastName",
                "Up",
                "credentials",
                List.of(Map.of("type", "password", "value", PASSWORD))))
        .post(REALM + "/users")
        .then()
        .statusCode(201);
  }

  /** Takes the email claims out of the ID token. */
  public void giveEmailsOnlyAtUserInfo() {
    JsonNode scope =
        Bank.expect(200, admin().get(REALM + "/client-scopes"))
            .valueStream()
            .filter(found -> found.get("name").asText().equals("email"))
            .findFirst()
            .orElseThrow();
    assertThat(scope.get("protocolMappers")).hasSize(2);
    for (JsonNode mapper : scope.get("protocolMappers")) {
      mapper
          .withObject("/config")
          .put("id.token.claim", "false")
          .put("userinfo.token.claim", "true");
      admin()
          .body(mapper.toString())
          .put(
              REALM + "/client-scopes/{scope}/protocol-mappers/models/{mapper}",
              scope.get("id").asText(),
              mapper.get("id").asText())
          .then()
          .statusCode(204);
    }
  }

  private RequestSpecification admin() {
    String token =
        Bank.expect(
                200,
                given()
                    .port(port)
                    .formParams(
                        "grant_type",
                        "password",
                        "client_id",
                        "admin-cli",
                        "username",
                        "admin",
                        "password",
                        PASSWORD)
                    .post("/realms/master/protocol/openid-connect/token"))
            .get("access_token")
            .asText();
    return new Api(port, token).request().contentType("application/json");
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroy);
    process.destroy();
    process.onExit().join();
  }
}
