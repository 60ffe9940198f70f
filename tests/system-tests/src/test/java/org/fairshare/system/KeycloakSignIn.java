package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import java.util.List;
import java.util.Map;
import org.fairshare.system.harness.Chromium;
import org.fairshare.system.harness.Copy;
import org.fairshare.system.harness.Keycloak;
import org.fairshare.system.harness.Nginx;
import org.fairshare.system.harness.OnTheSharedStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.system.harness.Visitor;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;

/** Signs in through nginx against a real Keycloak. The profile keycloak runs it. */
@OnTheSharedStack
class KeycloakSignIn {
  @Test
  void peopleSignInThroughADefaultNginx(RunningStack stack) throws Exception {
    Bank bank = SmallBank.planned(stack.api()).bank();
    try (Keycloak keycloak = new Keycloak();
        Nginx nginx = new Nginx();
        Chromium chromium = new Chromium();
        Copy gateway =
            new Copy(
                stack,
                "gateway",
                Map.of(
                    "FAIRSHARE_PUBLIC_URL",
                    nginx.url(),
                    "FAIRSHARE_OIDC_ISSUER",
                    keycloak.addRealm(nginx.url() + "/login"),
                    "FAIRSHARE_OIDC_CLIENT_ID",
                    "fairshare",
                    "FAIRSHARE_OIDC_CLIENT_SECRET",
                    Keycloak.PASSWORD))) {
      nginx.standBefore(gateway.awaitReady().url());
      for (String name : List.of("planner", "unverified", "viewer")) {
        keycloak.addPerson(name, !name.equals("unverified"));
        bank.put(200, "/members/" + name + "@example.org", "{'role': 'planner'}");
      }

      try (Visitor planner = signIn(chromium.visit(nginx.url(), keycloak.url()), "planner")) {
        planner.sees("850 lb");
        assertThat(planner.page().context().cookies(nginx.url() + "/login"))
            .singleElement()
            .matches(
                cookie ->
                    cookie.name.equals("fairshare-session")
                        && cookie.secure
                        && cookie.value.length() < 500);
        planner.press("Sign out");
        planner.sees("Sign in with your organization");
        // Without the gateway's note of the sign-out, only Keycloak's own can make it ask again.
        planner
            .page()
            .context()
            .clearCookies(new BrowserContext.ClearCookiesOptions().setName("fairshare-signed-out"));
        signIn(planner, "planner").sees("850 lb");
      }
      try (Visitor unverified = signIn(chromium.visit(nginx.url(), keycloak.url()), "unverified")) {
        unverified.sees("no confirmed email address");
      }
      keycloak.giveEmailsOnlyAtUserInfo();
      try (Visitor viewer = signIn(chromium.visit(nginx.url(), keycloak.url()), "viewer")) {
        viewer.sees("850 lb");
      }

      assertThat(bank.get("/members").findValues("boundAt")).hasSize(2);
      assertThat(gateway.log()).contains("is not verified");
      assertThat(nginx.accessLog()).contains("GET /login?").doesNotContain("\" 502 ");
    }
  }

  private static Visitor signIn(Visitor visitor, String name) {
    visitor.open("/");
    visitor.follow("Sign in with your organization");
    visitor.page().locator("#username").fill(name);
    visitor.page().locator("#password").fill(Keycloak.PASSWORD);
    visitor.press("Sign In");
    return visitor;
  }
}
