package org.fairshare.gateway.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.fairshare.domain.Json;
import org.fairshare.gateway.GatewayConfig;

/** The session cookie. It is signed and not stored, so every copy of the gateway can read it. */
@Singleton
class Sessions {
  private static final String COOKIE = "fairshare-session";
  private static final String HMAC = "HmacSHA256";
  private static final Duration LIFE = Duration.ofHours(12);

  private record Session(Caller caller, Instant until) {}

  private final GatewayConfig config;

  Sessions(GatewayConfig config) {
    this.config = config;
  }

  /** Sets the cookie, and sends the browser on to the app. */
  void open(RoutingContext context, Caller caller) {
    String body =
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString(
                Json.write(new Session(caller, Instant.now().plus(LIFE))).getBytes(UTF_8));
    context.response().addCookie(cookie(body + "." + signatureOf(body)));
    redirect(context, "/");
  }

  void close(RoutingContext context) {
    context.response().addCookie(cookie("").setMaxAge(0)).setStatusCode(204).end();
  }

  Optional<Caller> callerOf(HttpServerRequest request) {
    return Optional.ofNullable(request.getCookie(COOKIE))
        .map(cookie -> cookie.getValue().split("\\.", 2))
        .filter(parts -> parts.length == 2 && Credentials.matches(signatureOf(parts[0]), parts[1]))
        .map(
            parts ->
                Json.read(
                    new String(Base64.getUrlDecoder().decode(parts[0]), UTF_8), Session.class))
        .filter(session -> session.until.isAfter(Instant.now()))
        .map(Session::caller);
  }

  /** A secret for one purpose, which does not give away the admin token that it is made from. */
  String secretFor(String purpose) {
    return hmac(config.adminToken(), purpose);
  }

  static void redirect(RoutingContext context, String path) {
    context.response().setStatusCode(303).putHeader(HttpHeaders.LOCATION, path).end();
  }

  private Cookie cookie(String value) {
    return Cookie.cookie(COOKIE, value)
        .setPath("/")
        .setHttpOnly(true)
        .setSecure(config.https())
        .setSameSite(CookieSameSite.STRICT);
  }

  private String signatureOf(String body) {
    return hmac(secretFor(COOKIE), body);
  }

  private static String hmac(String key, String text) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(new SecretKeySpec(key.getBytes(UTF_8), HMAC));
      return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new AssertionError("Every Java has " + HMAC, e);
    }
  }
}
