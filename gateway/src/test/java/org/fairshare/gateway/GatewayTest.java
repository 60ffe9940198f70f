package org.fairshare.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.gateway.MadeUpServices.ADMIN_TOKEN;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.util.Base64;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

/** The gateway alone: whom it lets in, and what it tells a service of them. */
@QuarkusTest
@QuarkusTestResource(MadeUpServices.class)
class GatewayTest {
  private static RequestSpecification browser() {
    return given().redirects().follow(false);
  }

  @Test
  void theAdminTokenSignsInFromAFormAndNeverFromAnAddress() {
    Response signedIn = browser().formParam("token", ADMIN_TOKEN).post("/sign-in");

    Bank.expect(200, browser().cookies(signedIn.cookies()).get("/api/banks"));
    assertThat(browser().get("/sign-in?token=" + ADMIN_TOKEN).cookies()).isEmpty();
    assertThat(browser().formParam("other", "x").post("/sign-in?token=" + ADMIN_TOKEN).cookies())
        .isEmpty();
  }

  @Test
  void aServiceGetsAShortLivedTokenAndNoSecretOfTheCaller() throws IOException {
    JsonNode headers =
        Bank.expect(
            200,
            new Api(RestAssured.port, ADMIN_TOKEN)
                .request()
                .cookie("other", "crumb")
                .get("/api/banks"));

    JsonNode claims =
        Api.JSON.readTree(
            Base64.getUrlDecoder()
                .decode(headers.at("/Authorization/0").asText().split("\\.", -1)[1]));
    assertThat(headers.toString()).doesNotContain(ADMIN_TOKEN, "crumb");
    assertThat(claims.at("/groups/0").asText()).isEqualTo("operator");
    assertThat(claims.get("exp").asLong() - claims.get("iat").asLong()).isEqualTo(360);
  }

  @Test
  void aKeyThatTheDataServiceDoesNotKnowIsRefused() {
    assertThat(
            Bank.expect(
                    401,
                    new Api(RestAssured.port, "fsk_" + "0".repeat(64)).request().get("/api/banks"))
                .get("detail")
                .asText())
        .contains("revoked or unknown");
  }
}
