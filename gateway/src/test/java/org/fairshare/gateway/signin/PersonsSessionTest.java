package org.fairshare.gateway.signin;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Instant;
import org.fairshare.gateway.GatewayConfig;
import org.fairshare.gateway.MadeUpServices;
import org.fairshare.kit.access.Grant;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(MadeUpServices.class)
class PersonsSessionTest {
  @Inject GatewayConfig config;

  private static Caller personIn(String session) {
    return new Caller(
        Caller.Kind.PERSON,
        "planner@example.org",
        new Grant.Account("https://login.example.org", "1"),
        session);
  }

  @Test
  void withNoSignOutAtTheProviderThePersonIsToldAndTheBrowserRemembers() {
    String id = TokenSigner.newId();
    String cookie =
        new TokenSigner(config.adminToken(), "fairshare-session")
            .sign(id, personIn(id).claims(), Instant.now().plusSeconds(600));

    Response signedOut = given().cookie("fairshare-session", cookie).post("/sign-out");

    assertThat(Bank.expect(200, signedOut).get("next").asText()).endsWith("left-here-only");
    assertThat(signedOut.detailedCookie("fairshare-signed-out").getPath()).isEqualTo("/login");
  }

  @Test
  void aSecondSessionMakesNoSecondCaller() {
    assertThat(personIn("one")).isEqualTo(personIn("two")).hasSameHashCodeAs(personIn("two"));
  }
}
