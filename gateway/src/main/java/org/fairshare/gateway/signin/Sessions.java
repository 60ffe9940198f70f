package org.fairshare.gateway.signin;

import io.vertx.core.Future;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.fairshare.gateway.DataService;
import org.fairshare.gateway.GatewayConfig;
import org.fairshare.gateway.PublicAddress;
import org.fairshare.kit.access.StoredSession;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A session is a signed cookie that says whose it is, and a row in the data service that says
 * whether it is still open. So every copy of the gateway can read it, and end it for all.
 */
@Singleton
public class Sessions {
  private static final Logger LOG = Logger.getLogger(Sessions.class);
  private static final String COOKIE = "fairshare-session";
  private static final Duration LIFE = Duration.ofHours(12);

  private final boolean isHttps;
  private final TokenSigner signer;
  private final DataService dataService;

  Sessions(GatewayConfig config, DataService dataService) {
    this.dataService = dataService;
    isHttps = PublicAddress.of(config).isHttps();
    signer = new TokenSigner(config.adminToken(), COOKIE);
  }

  /** False for a caller who came by no session. */
  public Future<Boolean> hasEnded(Caller caller) {
    return caller.session() == null
        ? Future.succeededFuture(false)
        : ask(HttpMethod.GET, caller.session(), null).map(Optional::isEmpty);
  }

  /**
   * Sets the cookie, and sends the browser on to the app. An id opens one session, ever. If it has
   * been used, the browser keeps whatever session it has.
   */
  void open(RoutingContext context, String id, Caller caller, StoredSession session) {
    ask(HttpMethod.POST, id, session)
        .onSuccess(
            opened -> {
              if (opened.isEmpty()) {
                backToSignIn(context, "used");
                return;
              }
              String value = signer.sign(id, caller.claims(), Instant.now().plus(LIFE));
              // Once its cookie is replaced, nobody could sign out of the earlier session.
              end(context.request())
                  .onComplete(
                      ended -> {
                        context.response().addCookie(cookie(value));
                        redirect(context, "/");
                      });
            })
        .onFailure(failure -> backToSignIn(context, "unavailable"));
  }

  /**
   * Ends the request's session, and gives it as it was. The cookie goes even if that fails, since
   * the next person may be about to sit down.
   */
  Future<Optional<StoredSession>> close(RoutingContext context) {
    Future<Optional<StoredSession>> ended = end(context.request());
    context.response().addCookie(cookie("").setMaxAge(0));
    return ended;
  }

  /** By the cookie alone. Its session may have ended. */
  Optional<Caller> callerOf(HttpServerRequest request) {
    return Optional.ofNullable(request.getCookie(COOKIE))
        .flatMap(cookie -> signer.read(cookie.getValue()))
        .map(claims -> Caller.of(TokenSigner.idOf(claims), claims::getClaimValueAsString));
  }

  static void backToSignIn(RoutingContext context, String reason) {
    redirect(context, signInPage(reason));
  }

  /** The web app has words for each reason. */
  static String signInPage(String reason) {
    return "/banks?sign-in=" + reason;
  }

  static void redirect(RoutingContext context, String path) {
    context.response().setStatusCode(303).putHeader(HttpHeaders.LOCATION, path).end();
  }

  private Future<Optional<StoredSession>> end(HttpServerRequest request) {
    return callerOf(request)
        .map(Caller::session)
        .map(id -> ask(HttpMethod.DELETE, id, null))
        .orElse(Future.succeededFuture(Optional.empty()));
  }

  private Future<Optional<StoredSession>> ask(
      HttpMethod method, String id, @Nullable StoredSession body) {
    return dataService
        .ask(method, StoredSession.PATH + "/" + id, body, StoredSession.class)
        .onFailure(
            failure ->
                LOG.warnf("The data service did not answer for a session: %s", failure.toString()));
  }

  private Cookie cookie(String value) {
    return Cookie.cookie(COOKIE, value)
        .setPath("/")
        .setHttpOnly(true)
        .setSecure(isHttps)
        .setSameSite(CookieSameSite.STRICT);
  }
}
