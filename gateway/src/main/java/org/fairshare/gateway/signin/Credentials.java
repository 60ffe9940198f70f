package org.fairshare.gateway.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fairshare.gateway.GatewayConfig;
import org.fairshare.kit.access.Grant;

/** Reads who a request is from. */
@Singleton
public class Credentials {
  /**
   * A page of another origin cannot send a header of its own choice, so it cannot forge a change.
   */
  private static final String APP_HEADER = "X-Fairshare-App";

  private static final Pattern BEARER = Pattern.compile("(?i:Bearer) +(\\S+) *");
  private static final Pattern KEY = Pattern.compile(Grant.KEY_PREFIX + "\\p{XDigit}{64}");
  private static final int SHORTEST_TOKEN = 32;

  private final String adminToken;
  private final Set<String> operators;
  private final Sessions sessions;

  Credentials(GatewayConfig config, Sessions sessions) {
    this.sessions = sessions;
    adminToken = config.adminToken();
    operators =
        config.operators().orElse(List.of()).stream()
            .map(email -> email.strip().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    if (adminToken.length() < SHORTEST_TOKEN) {
      throw new IllegalArgumentException(
          "FAIRSHARE_ADMIN_TOKEN needs " + SHORTEST_TOKEN + " characters or more");
    }
  }

  /** A change that rests on the cookie needs {@link #APP_HEADER} too. */
  public Optional<Caller> callerOf(HttpServerRequest request) {
    String authorization = request.getHeader(HttpHeaders.AUTHORIZATION);
    if (authorization == null) {
      return sessions
          .callerOf(request)
          .filter(
              caller ->
                  HttpMethod.GET.equals(request.method())
                      || request.headers().contains(APP_HEADER));
    }
    Matcher bearer = BEARER.matcher(authorization);
    String token = bearer.matches() ? bearer.group(1) : "";
    if (isAdminToken(token)) {
      return Optional.of(Caller.ADMIN);
    }
    return KEY.matcher(token).matches()
        ? Optional.of(new Caller(Caller.Kind.KEY, token, null, null))
        : Optional.empty();
  }

  public boolean isOperator(Caller caller) {
    return caller.kind() == Caller.Kind.ADMIN_TOKEN
        || (caller.kind() == Caller.Kind.PERSON && operators.contains(caller.value()));
  }

  boolean isAdminToken(String token) {
    return MessageDigest.isEqual(token.getBytes(UTF_8), adminToken.getBytes(UTF_8));
  }
}
