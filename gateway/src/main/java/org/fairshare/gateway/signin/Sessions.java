package org.fairshare.gateway.signin;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.fairshare.gateway.GatewayConfig;
import org.fairshare.gateway.PublicAddress;

/** The session cookie. It is signed and not stored, so every copy of the gateway can read it. */
@Singleton
class Sessions {
  private static final String COOKIE = "fairshare-session";

  private static final Duration LIFE = Duration.ofHours(12);

  private final boolean isHttps;
  private final TokenSigner signer;

  Sessions(GatewayConfig config) {
    isHttps = PublicAddress.of(config).isHttps();
    signer = new TokenSigner(config.adminToken(), COOKIE);
  }

  /** Sets the cookie, and sends the browser on to the app. */
  void open(RoutingContext context, Caller caller) {
    context.response().addCookie(cookie(signer.sign(caller.claims(), Instant.now().plus(LIFE))));
    redirect(context, "/");
  }

  void close(RoutingContext context) {
    context.response().addCookie(cookie("").setMaxAge(0)).setStatusCode(204).end();
  }

  Optional<Caller> callerOf(HttpServerRequest request) {
    return Optional.ofNullable(request.getCookie(COOKIE))
        .flatMap(cookie -> signer.read(cookie.getValue()))
        .map(claims -> Caller.of(claims::getClaimValueAsString));
  }

  static void redirect(RoutingContext context, String path) {
    context.response().setStatusCode(303).putHeader(HttpHeaders.LOCATION, path).end();
  }

  private Cookie cookie(String value) {
    return Cookie.cookie(COOKIE, value)
        .setPath("/")
        .setHttpOnly(true)
        .setSecure(isHttps)
        .setSameSite(CookieSameSite.STRICT);
  }
}
