package org.fairshare.system;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.util.Map;
import org.fairshare.system.harness.Api;
import org.fairshare.system.harness.Bank;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SharedStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedStack.class)
class AccessIT {
  private final RunningStack stack;
  private final int gateway;
  private final JsonNode openApi;

  AccessIT(RunningStack stack) {
    this.stack = stack;
    gateway = stack.portOf("gateway");
    openApi = Bank.expect(200, given().port(gateway).get("/api/openapi.json"));
  }

  @Test
  void everyRouteRefusesACallerWithNoValidToken() {
    assertThat(openApi.get("paths").size()).isGreaterThan(20);
    for (Map.Entry<String, JsonNode> route : openApi.get("paths").properties()) {
      String path = route.getKey().replace("{bank}", "fbcenc").replaceAll("\\{\\w+}", "x");
      int service = stack.portOf(path.contains("/reports/") ? "report-service" : "data-service");
      for (Map.Entry<String, JsonNode> operation : route.getValue().properties()) {
        String method = operation.getKey();
        Bank.expect(
            401, given().port(gateway).contentType("application/json").request(method, path));
        Bank.expect(
            401,
            new Api(gateway, "wrong")
                .request()
                .contentType("application/json")
                .request(method, path));
        Bank.expect(
            401, given().port(service).contentType("application/json").request(method, path));
        // Only the gateway knows the admin token.
        Bank.expect(
            401,
            new Api(service, stack.api().token())
                .request()
                .contentType("application/json")
                .request(method, path));
      }
    }
  }

  @Test
  void theDocumentCoversBothServicesAndHasNoLooseEnds() {
    assertThat(openApi.get("paths").has("/api/banks/{bank}/reports/runs/{id}/cost")).isTrue();
    assertThat(
            openApi
                .get("paths")
                .get("/api/banks/{bank}/runs")
                .at("/post/responses/202")
                .findValuesAsText("$ref"))
        .containsExactly("#/components/schemas/Run");
    assertThat(openApi.findValuesAsText("$ref"))
        .allMatch(ref -> !openApi.at(ref.substring(1)).isMissingNode());
    assertThat(openApi.findValuesAsText("operationId")).doesNotHaveDuplicates();
  }

  @Test
  void theReadyLinkLetsABrowserInButNoOtherPageForgeAChange() {
    Response signedIn = given().redirects().follow(false).get(stack.lastPrinted("Ready: (\\S+)"));

    assertThat(signedIn.statusCode()).isEqualTo(303);
    assertThat(signedIn.header("Set-Cookie"))
        .containsIgnoringCase("HttpOnly")
        .doesNotContain(stack.api().token());
    Bank.expect(200, given().port(gateway).cookies(signedIn.cookies()).get("/api/banks"));
    Bank.expect(401, given().port(gateway).cookies(signedIn.cookies()).post("/api/banks"));
    Bank.expect(
        422,
        given()
            .port(gateway)
            .cookies(signedIn.cookies())
            .header("X-Fairshare-App", "1")
            .body("{}")
            .post("/api/banks"));
    Bank.expect(401, given().port(gateway).header("X-Fairshare-App", "1").post("/api/banks"));
    assertThat(
            given()
                .port(gateway)
                .header("Origin", "http://127.0.0.1:1")
                .header("Access-Control-Request-Method", "POST")
                .options("/api/banks")
                .header("Access-Control-Allow-Origin"))
        .isNull();
    assertThat(
            given().port(gateway).redirects().follow(false).get("/sign-in?token=wrong").cookies())
        .isEmpty();
  }

  @Test
  void secretsAreForTheirOwnerAndEachDatabaseForItsService() throws IOException {
    String url = "jdbc:postgresql://127.0.0.1:" + stack.portOf("postgres") + "/data_service";
    String reportPassword =
        Files.readString(stack.data().resolve("report-service-password")).strip();

    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(stack.data().resolve("admin-token"))))
        .isEqualTo("rw-------");
    assertThatThrownBy(() -> DriverManager.getConnection(url, "postgres", "guess").close())
        .hasMessageContaining("password authentication failed");
    assertThatThrownBy(
            () -> DriverManager.getConnection(url, "report_service", reportPassword).close())
        .hasMessageContaining("permission denied");
  }
}
