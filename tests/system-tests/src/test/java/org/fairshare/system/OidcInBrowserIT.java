package org.fairshare.system;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.RequestOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import org.fairshare.system.harness.Chromium;
import org.fairshare.system.harness.Copy;
import org.fairshare.system.harness.Nginx;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.system.harness.Visitor;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A gateway behind nginx, which signs people in with a mock OpenID provider. The people are made
 * up.
 */
@OnTheSharedStack
class OidcInBrowserIT {
  private static final String CLIENT = "fairshare";

  @AutoClose("shutdown")
  private static MockOAuth2Server provider;

  @AutoClose private static Copy gateway;
  @AutoClose private static Chromium chromium;
  @AutoClose private static Nginx nginx;

  @BeforeAll
  static void start(RunningStack stack) throws Exception {
    nginx = new Nginx();
    chromium = new Chromium();
    provider = new MockOAuth2Server();
    provider.start(InetAddress.getLoopbackAddress(), 0);
    gateway =
        new Copy(
            stack,
            "gateway",
            settings(
                Map.of(
                    "FAIRSHARE_PUBLIC_URL", nginx.url(), "FAIRSHARE_OIDC_TRUST_EMAILS", "true")));
    nginx.standBefore(gateway.awaitReady().url());
  }

  private static Map<String, String> settings(Map<String, String> more) {
    Map<String, String> settings = new HashMap<>(more);
    settings.putAll(
        Map.of(
            "FAIRSHARE_OIDC_ISSUER",
            provider.issuerUrl("people").toString(),
            "FAIRSHARE_OIDC_CLIENT_ID",
            CLIENT,
            "FAIRSHARE_OIDC_CLIENT_SECRET",
            "made-up",
            "FAIRSHARE_OPERATORS",
            "Operator@example.org,second-operator@example.org"));
    return settings;
  }

  private static Visitor signIn(String email, boolean verified) {
    return signIn("account of " + email, Map.of("email", email, "email_verified", verified));
  }

  private static Visitor signIn(String subject, Map<String, Object> claims) {
    return signInAt("/", subject, claims);
  }

  /** The tokens are as large as those of a directory with many groups. */
  private static Visitor signInAt(String address, String subject, Map<String, Object> claims) {
    Map<String, Object> all = new HashMap<>(claims);
    all.put("groups", Stream.generate(() -> UUID.randomUUID().toString()).limit(120).toList());
    Visitor visitor = chromium.visit(nginx.url(), provider.baseUrl().toString());
    visitor.open(address);
    signInAs(visitor, subject, all);
    return visitor;
  }

  private static void signInAs(Visitor visitor, String subject, Map<String, Object> claims) {
    expect(subject, claims);
    visitor.follow("Sign in with your organization");
  }

  private static void expect(String subject, Map<String, Object> claims) {
    provider.enqueueCallback(
        new DefaultOAuth2TokenCallback("people", subject, "JWT", List.of(CLIENT), claims, 3_600));
  }

  /** The prompt is checked and left out, since the mock would answer it with a form. */
  private static void signInAfterASignOut(Visitor visitor, String name, Instant authTime) {
    String authorize = loginAddressFor(visitor);
    assertThat(authorize).contains("&prompt=login", "&max_age=0");
    expect(name, Map.of("email", name + "@example.org", "auth_time", authTime.getEpochSecond()));
    visitor.open(authorize.replace("&prompt=login", ""));
  }

  private static String loginAddressFor(Visitor visitor) {
    return visitor
        .page()
        .request()
        .get(nginx.url() + "/login", RequestOptions.create().setMaxRedirects(0))
        .headers()
        .get("location");
  }

  private static Cookie sessionOf(Visitor visitor) {
    return visitor.page().context().cookies(nginx.url()).stream()
        .filter(cookie -> cookie.name.equals("fairshare-session"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void signingOutEndsTheSessionAtEveryGatewayAndAtTheProvider(RunningStack stack) {
    try (Visitor visitor = chromium.visit(nginx.url(), provider.baseUrl().toString())) {
      List<String> asked = new ArrayList<>();
      visitor.page().onRequest(request -> asked.add(request.url()));
      visitor.open("/");
      signInAs(visitor, "last", Map.of("email", "last@example.org"));
      visitor.sees("add last@example.org");
      Cookie copied = sessionOf(visitor);
      Supplier<List<Integer>> statuses =
          () ->
              Stream.of(gateway.port(), stack.portOf("gateway"))
                  .map(port -> given().port(port).cookie(copied.name, copied.value))
                  .map(request -> request.get("/api/banks").statusCode())
                  .toList();
      assertThat(statuses.get()).containsExactly(200, 200);

      visitor.press("Sign out");
      visitor.sees("Sign in with your organization");

      assertThat(statuses.get()).containsExactly(401, 401);
      assertThat(asked)
          .filteredOn(address -> address.contains("/endsession"))
          .singleElement(STRING)
          .contains("id_token_hint=ey", "client_id=" + CLIENT);

      // As a provider would whose session has gone on, and which does not ask again.
      signInAfterASignOut(visitor, "last", Instant.now().minusSeconds(3_600));
      visitor.sees("did not ask who you are");
      signInAfterASignOut(visitor, "next", Instant.now());
      visitor.sees("add next@example.org");

      assertThat(loginAddressFor(visitor)).contains("/authorize").doesNotContain("prompt");
    }
  }

  @Test
  void aTokenTooLongForAnAddressDoesNotKeepAnyoneFromSigningOut() {
    try (Visitor visitor = signIn("many-groups@example.org", true)) {
      String logout =
          visitor
              .page()
              .waitForRequest(
                  request -> request.url().contains("/endsession"), () -> visitor.press("Sign out"))
              .url();

      visitor.sees("Sign in with your organization");
      assertThat(logout).doesNotContain("id_token_hint");
    }
  }

  @Test
  void anAdminAddsAViewerWhoCanOnlyReadUntilRemoved(RunningStack stack) {
    Bank bank = SmallBank.planned(stack.api()).bank();
    bank.put(200, "/members/admin@example.org", "{'role': 'admin'}");
    try (Visitor admin = signIn("Admin@example.org", true)) {
      admin.follow("Data");
      admin.follow("People");
      admin.field("Email address").fill("viewer@example.org");
      admin.choose("Their role", "Viewer: reads plans and reports");
      admin.press("Add, or change the role");
      admin.seesRow("viewer@example.org", "Viewer");
      admin.field("What the key is for").fill("Our ERP");
      admin.press("Make a key");
      admin.sees("It is not shown again: fsk_");
      admin.checkScreen("people");
    }
    assertThat(bank.get("/keys").at("/items/0/createdBy").asText()).isEqualTo("admin@example.org");

    try (Visitor viewer = signIn("viewer@example.org", true)) {
      viewer.sees("850 lb", "Open the plan");
      assertThat(viewer.page().locator("main button").count()).isZero();
      Cookie session = sessionOf(viewer);
      Function<String, Integer> read =
          cookie ->
              given()
                  .port(gateway.port())
                  .cookie(session.name, cookie)
                  .get("/api/banks/" + bank.id())
                  .statusCode();
      assertThat(read.apply(session.value)).isEqualTo(200);
      assertThat(read.apply("f" + session.value.substring(1))).isEqualTo(401);

      viewer.page().navigate("about:blank");
      bank.request().delete("/members/viewer@example.org").then().statusCode(204);
      assertThat(read.apply(session.value)).isEqualTo(403);
    }
  }

  @Test
  void theOnlyAdminComesBackToTheLinkAndCannotStepDown(RunningStack stack) {
    Bank bank = stack.api().newBank();
    bank.put(200, "/members/only@example.org", "{'role': 'admin'}");
    try (Visitor admin =
        signInAt("/banks/" + bank.id() + "/access", "only", Map.of("email", "only@example.org"))) {
      admin.seesRow("only@example.org", "Admin", "Yes", "The only admin");
      admin.field("Email address").fill("only@example.org");
      admin.press("Add, or change the role");
      admin.sees("Make someone else an admin first");
      admin.wasRefused(409);
      admin.checkScreen("last-admin");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "operator@example.org, true, Add a food bank",
    "operator@example.org, false, no confirmed email address",
    "nobody@example.org, true, Ask an admin of your food bank to add nobody@example.org"
  })
  void onlyAConfirmedAddressCounts(
      String email, boolean verified, String text, RunningStack stack) {
    stack.api().newBank();
    try (Visitor visitor = signIn(email, verified)) {
      visitor.sees(text);
    }
  }

  @Test
  void anAddressOpensNothingForASecondAccountUntilItIsGivenAgain(RunningStack stack) {
    Bank bank = SmallBank.planned(stack.api()).bank();
    String member = "/members/planner@example.org";
    bank.put(200, member, "{'role': 'planner'}");
    // As Microsoft Entra does, it does not say whether the address is verified.
    Map<String, Object> claims = Map.of("email", "planner@example.org");

    signsInAndSees("first", claims, "850 lb");
    signsInAndSees("second", claims, "Ask an admin of your food bank");
    signsInAndSees("first", Map.of("email", "renamed@example.org"), "850 lb");
    assertThat(bank.get("/members").at("/items/0").has("boundAt")).isTrue();

    bank.request().delete(member).then().statusCode(204);
    bank.put(200, member, "{'role': 'planner'}");
    signsInAndSees("second", claims, "850 lb");
    signsInAndSees("first", claims, "Ask an admin of your food bank");
  }

  @Test
  void anOperatorsAddressIsBoundToo(RunningStack stack) {
    String other = stack.api().newBank().id();
    Function<String, Integer> statusFor =
        subject -> {
          try (Visitor visitor = signIn(subject, Map.of("email", "second-operator@example.org"))) {
            visitor.page().getByText("Sign out").waitFor();
            return visitor.page().request().get(nginx.url() + "/api/banks/" + other).status();
          }
        };

    assertThat(Stream.of("one", "another", "one").map(statusFor)).containsExactly(200, 403, 200);
    stack
        .api()
        .request()
        .delete("/api/operators/second-operator@example.org/account")
        .then()
        .statusCode(204);
    assertThat(Stream.of("another", "one").map(statusFor)).containsExactly(200, 403);
  }

  @Test
  void aRefusalIsLoggedWithItsReason() throws IOException {
    signsInAndSees("no-email", Map.of(), "no confirmed email address");

    assertThat(gateway.log()).containsPattern("no-email .* gave no email address");
  }

  @Test
  void aSilentRunsStreamIsKeptAliveThroughTheProxy(RunningStack stack) throws Exception {
    Bank bank = stack.api().newBank();
    List<String> runs =
        Stream.generate(() -> bank.startRun(MadeUp.endlessRun(3_600))).limit(3).toList();
    Process curl =
        new ProcessBuilder(
                Product.program("curl").toString(),
                "-sN",
                "--max-time",
                "170",
                "--cacert",
                nginx.certificate().toString(),
                "-H",
                "Authorization: Bearer " + bank.as("viewer").api().token(),
                nginx.url() + "/api/banks/" + bank.id() + "/runs/" + runs.get(2) + "/events")
            .start();
    try {
      List<String> lines = curl.inputReader().lines().limit(4).toList();

      assertThat(lines.get(0)).startsWith("data:").contains("QUEUED");
      assertThat(lines.subList(1, 4)).containsExactly("", ":waiting", "");
    } finally {
      curl.destroy();
      runs.forEach(run -> bank.post(202, "/runs/" + run + "/cancel", ""));
    }
  }

  private static void signsInAndSees(String subject, Map<String, Object> claims, String text) {
    try (Visitor visitor = signIn(subject, claims)) {
      visitor.sees(text);
    }
  }

  @Test
  void behindHttpsTheFlowHasPkceAndEveryCookieIsSecure(RunningStack stack) throws IOException {
    try (Copy secure = new Copy(stack, "gateway", settings(Map.of("FAIRSHARE_HTTPS", "true")))) {
      int port = secure.awaitReady().port();
      var login = given().port(port).redirects().follow(false).get("/login");
      var byToken =
          given()
              .port(port)
              .redirects()
              .follow(false)
              .formParam("token", stack.api().token())
              .post("/sign-in");

      assertThat(login.header("Location"))
          .contains(
              "response_type=code", "code_challenge=", "nonce=", "state=", "redirect_uri=https");
      assertThat(List.of(login.header("Set-Cookie"), byToken.header("Set-Cookie")))
          .allMatch(cookie -> cookie.matches("(?i).*; Secure; HttpOnly.*"));
    }
  }
}
