package org.fairshare.gateway.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.fairshare.gateway.GatewayConfig;

/** Decides who may come in. */
@Singleton
public class Credentials {
  static final String SESSION_COOKIE = "fairshare-session";

  /**
   * A page of another origin cannot send a header of its own choice, so it cannot forge a change.
   */
  private static final String APP_HEADER = "X-Fairshare-App";

  private static final String BEARER = "Bearer ";
  private static final int SHORTEST_TOKEN = 32;

  private final String adminToken;
  private final String session;

  Credentials(GatewayConfig config) throws GeneralSecurityException {
    adminToken = config.adminToken();
    if (adminToken.length() < SHORTEST_TOKEN) {
      throw new IllegalArgumentException(
          "FAIRSHARE_ADMIN_TOKEN needs " + SHORTEST_TOKEN + " characters or more");
    }
    // Cookies reach every port of a host, so the cookie must not give the token away.
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(adminToken.getBytes(UTF_8), mac.getAlgorithm()));
    session = HexFormat.of().formatHex(mac.doFinal(SESSION_COOKIE.getBytes(UTF_8)));
  }

  /** A change that rests on the cookie needs {@link #APP_HEADER} too. */
  public boolean admit(HttpServerRequest request) {
    String authorization = request.getHeader(HttpHeaders.AUTHORIZATION);
    if (authorization != null) {
      return authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())
          && isAdminToken(authorization.substring(BEARER.length()).strip());
    }
    Cookie cookie = request.getCookie(SESSION_COOKIE);
    return (HttpMethod.GET.equals(request.method()) || request.headers().contains(APP_HEADER))
        && cookie != null
        && matches(session, cookie.getValue());
  }

  boolean isAdminToken(String token) {
    return matches(adminToken, token);
  }

  String session() {
    return session;
  }

  private static boolean matches(String secret, String given) {
    return MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
  }
}
