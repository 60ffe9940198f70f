package org.fairshare.system;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.fairshare.system.harness.Copy;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@OnTheSharedStack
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
  void aLinkLetsABrowserInButNoOtherPageForgeAChange() throws Exception {
    String link = Product.run(Product.fairshare("link", "--data=" + stack.data())).out().strip();
    Response signedIn = given().redirects().follow(false).post(link);

    assertThat(List.of(link, stack.printed()))
        .allMatch(text -> text.contains("/sign-in?code=") && !text.contains(stack.api().token()));
    Bank.expect(
        401,
        given()
            .port(gateway)
            .cookies(signedIn.cookies())
            .header("X-Fairshare-App", "1")
            .post("/sign-in-links"));
    Bank.expect(
        401, new Api(gateway, link.substring(link.indexOf('=') + 1)).request().get("/api/banks"));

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
    assertThat(given().port(gateway).redirects().follow(false).get("/sign-in?code=wrong").cookies())
        .isEmpty();
  }

  @Test
  void upBacksItselfUpUnaskedWhereOnlyItsOwnerCanRead() throws IOException {
    Path backups = stack.data().resolve("backups");

    await().untilAsserted(() -> assertThat(backups).isDirectoryContaining("glob:**.zip"));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(backups)))
        .isEqualTo("rwx------");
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

  @Test
  void aKeyWorksAtTheGatewayUntilItIsRevoked() {
    Bank bank = stack.api().newBank();
    Bank program = bank.as("planner");
    JsonNode listed = bank.get("/keys").at("/items/0");

    assertThat(program.post(201, "/sources", "{'id': 's'}").get("changedBy").asText())
        .isEqualTo("key: A test");
    assertThat(Bank.expect(200, program.api().request().get("/api/banks")).findValuesAsText("id"))
        .containsExactly(bank.id());

    bank.request().delete("/keys/" + listed.get("id").asText()).then().statusCode(204);
    Bank.expect(401, program.request().get("/sources"));
  }

  @ParameterizedTest
  @CsvSource({
    "gateway, FAIRSHARE_ADMIN_TOKEN",
    "gateway, FAIRSHARE_TOKEN_PRIVATE_KEY",
    "data-service, FAIRSHARE_DATABASE_PASSWORD",
    "report-service, FAIRSHARE_TOKEN_PUBLIC_KEY"
  })
  void aServiceWithoutASecretDoesNotStartAndNamesIt(String service, String secret)
      throws Exception {
    try (Copy copy = new Copy(stack, service, Map.of(secret, ""))) {
      assertThat(copy.process().onExit().get(3, TimeUnit.MINUTES).exitValue()).isEqualTo(1);
      assertThat(copy.log()).contains("set these environment variables: " + secret);
    }
  }
}
