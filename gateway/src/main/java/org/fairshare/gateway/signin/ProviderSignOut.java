package org.fairshare.gateway.signin;

import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.OidcRedirectFilter;
import io.quarkus.oidc.Redirect;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.UriBuilder;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.fairshare.gateway.GatewayConfig;
import org.fairshare.gateway.PublicAddress;

/**
 * Keeps the provider from signing the next person in as the last. It gives the address that ends
 * the provider's session (OpenID Connect RP-Initiated Logout 1.0). A provider may have none, and a
 * person may not go through with it, so a cookie also notes that someone has signed out. The next
 * sign-in in that browser then has the provider ask who is there.
 */
@Singleton
@Unremovable
@Redirect(Redirect.Location.OIDC_AUTHORIZATION)
class ProviderSignOut implements OidcRedirectFilter {
  private static final String COOKIE = "fairshare-signed-out";
  private static final String STATE = "signed-out";

  /** As long as browsers keep a cookie. A provider's session can last for months. */
  private static final Duration LIFE = Duration.ofDays(400);

  private static final Duration CLOCKS_DIFFER_BY = Duration.ofMinutes(1);

  /** Servers refuse long addresses. Without the token, the provider asks before it signs out. */
  private static final int LONGEST_HINT = 4_000;

  /** Before Quarkus's own handlers, which would start to sign someone in. */
  private static final int EARLY = -900;

  private final GatewayConfig.Oidc provider;
  private final PublicAddress gateway;

  ProviderSignOut(GatewayConfig config) {
    provider = config.oidc();
    gateway = PublicAddress.of(config);
  }

  void register(@Observes Router router) {
    router
        .get(OidcProvider.PATH)
        .order(EARLY)
        .handler(
            context -> {
              if (context.queryParam("state").contains(STATE)) {
                Sessions.redirect(context, "/");
              } else {
                context.next();
              }
            });
  }

  /** It leads back to the redirect address, since the provider has that registered already. */
  String addressAt(String endpoint, String idToken, HttpServerRequest request) {
    String origin =
        gateway.origin().orElse((gateway.isHttps() ? "https://" : "http://") + request.authority());
    UriBuilder address =
        UriBuilder.fromUri(endpoint)
            .queryParam("client_id", provider.clientId().orElseThrow())
            .queryParam("post_logout_redirect_uri", origin + OidcProvider.PATH)
            .queryParam("state", STATE);
    if (idToken.length() <= LONGEST_HINT) {
      address.queryParam("id_token_hint", idToken);
    }
    return address.build().toString();
  }

  void note(RoutingContext context) {
    context
        .response()
        .addCookie(
            cookie(Long.toString(Instant.now().getEpochSecond())).setMaxAge(LIFE.toSeconds()));
  }

  void forget(RoutingContext context) {
    context.response().addCookie(cookie("").setMaxAge(0));
  }

  @Override
  public void filter(OidcRedirectContext redirect) {
    if (timeIn(redirect.routingContext().request()).isPresent()) {
      redirect.additionalQueryParams().addAll(askingAgain(provider.issuer().orElseThrow()));
    }
  }

  /** Google does not ask for a password on request. The most that it does is ask which account. */
  static Map<String, String> askingAgain(String issuer) {
    return "accounts.google.com".equals(URI.create(issuer).getHost())
        ? Map.of("prompt", "select_account")
        : Map.of("prompt", "login", "max_age", "0");
  }

  /** Whether an ID token says that it rests on a sign-in from before the last sign-out. */
  boolean isOlderThanTheLast(JsonObject idToken, HttpServerRequest request) {
    return idToken.getValue("auth_time") instanceof Number signedIn
        && timeIn(request)
            .filter(signedOut -> signedIn.longValue() < signedOut - CLOCKS_DIFFER_BY.toSeconds())
            .isPresent();
  }

  private static Optional<Long> timeIn(HttpServerRequest request) {
    return Optional.ofNullable(request.getCookie(COOKIE))
        .map(Cookie::getValue)
        .filter(seconds -> seconds.matches("\\d{1,18}"))
        .map(Long::valueOf);
  }

  /** Lax, so that it comes with the provider's callback. */
  private Cookie cookie(String value) {
    return Cookie.cookie(COOKIE, value)
        .setPath(OidcProvider.PATH)
        .setHttpOnly(true)
        .setSecure(gateway.isHttps())
        .setSameSite(CookieSameSite.LAX);
  }
}
