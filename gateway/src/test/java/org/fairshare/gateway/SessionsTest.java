package org.fairshare.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.gateway.MadeUpServices.ADMIN_TOKEN;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

/** Links that work once, and sessions that end. */
@QuarkusTest
@QuarkusTestResource(MadeUpServices.class)
class SessionsTest {
  private static RequestSpecification browser(Map<String, String> cookies) {
    return given().redirects().follow(false).header("Sec-Fetch-Dest", "document").cookies(cookies);
  }

  private static RequestSpecification operator() {
    return new Api(RestAssured.port, ADMIN_TOKEN).request();
  }

  private static String newLink() {
    return Bank.expect(200, operator().post("/sign-in-links")).get("address").asText();
  }

  private static Map<String, String> signIn() {
    return browser(Map.of()).get(newLink()).cookies();
  }

  private static int statusWith(Map<String, String> cookies) {
    return browser(cookies).get("/api/banks").statusCode();
  }

  private static void failOnce() {
    Bank.expect(200, operator().get(MadeUpServices.FAIL_ONCE));
  }

  @Test
  void signingOutEndsACopiedCookieAndNoOtherSession() {
    Map<String, String> cookies = signIn();
    Map<String, String> elsewhere = signIn();
    assertThat(statusWith(cookies)).isEqualTo(200);

    Response signedOut = browser(cookies).post("/sign-out");

    assertThat(Bank.expect(200, signedOut).get("next").asText()).isEqualTo("/");
    assertThat(signedOut.cookies()).containsExactly(Map.entry("fairshare-session", ""));
    assertThat(statusWith(cookies)).isEqualTo(401);
    assertThat(Bank.expect(200, browser(cookies).get("/session")).has("name")).isFalse();
    assertThat(statusWith(elsewhere)).isEqualTo(200);
    Bank.expect(200, browser(cookies).post("/sign-out"));
  }

  @Test
  void aLinkWorksOnceAndItsSecondUseLeavesTheSessionAlone() {
    String link = newLink();
    Map<String, String> cookies = browser(Map.of()).get(link).cookies();

    for (Response again : List.of(browser(Map.of()).get(link), browser(cookies).get(link))) {
      assertThat(again.header("Location")).isEqualTo("/banks?sign-in=used");
      assertThat(again.cookies()).isEmpty();
    }
    assertThat(statusWith(cookies)).isEqualTo(200);
  }

  @Test
  void aPreviewDoesNotUseALinkUp() {
    String link = newLink();
    String code = link.substring(link.indexOf('=') + 1);

    for (Response preview :
        List.of(
            given().redirects().follow(false).get(link),
            browser(Map.of()).header("Sec-Purpose", "prefetch;prerender").get(link))) {
      assertThat(preview.header("Location")).isEqualTo("/banks#code=" + code);
      assertThat(preview.cookies()).isEmpty();
    }
    assertThat(browser(Map.of()).head(link).cookies()).isEmpty();

    assertThat(
            statusWith(
                given()
                    .redirects()
                    .follow(false)
                    .formParam("code", code)
                    .post("/sign-in")
                    .cookies()))
        .isEqualTo(200);
  }

  @Test
  void aNewSessionEndsTheOneWhoseCookieItReplaces() {
    Map<String, String> first = signIn();

    Map<String, String> second = browser(first).get(newLink()).cookies();

    assertThat(List.of(statusWith(first), statusWith(second))).containsExactly(401, 200);
  }

  @Test
  void anOutageLetsNobodyInAndKeepsNobodyFromLeaving() {
    String link = newLink();
    failOnce();
    assertThat(browser(Map.of()).get(link).header("Location")).endsWith("unavailable");
    Map<String, String> cookies = browser(Map.of()).get(link).cookies();

    failOnce();
    assertThat(statusWith(cookies)).isEqualTo(503);
    failOnce();
    Bank.expect(503, browser(cookies).get("/session"));

    failOnce();
    Response signedOut = browser(cookies).post("/sign-out");
    assertThat(signedOut.cookie("fairshare-session")).isEmpty();
    assertThat(Bank.expect(200, signedOut).get("next").asText()).endsWith("left-unconfirmed");
  }
}
