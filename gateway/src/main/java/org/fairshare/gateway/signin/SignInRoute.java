package org.fairshare.gateway.signin;

import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import org.fairshare.domain.Json;
import org.fairshare.gateway.GatewayConfig;
import org.fairshare.gateway.Responses;
import org.fairshare.gateway.StreetTiles;
import org.jspecify.annotations.Nullable;

/**
 * Trades the admin token, or a link made with it, for a session, and tells the state of that
 * session.
 */
@Singleton
class SignInRoute {
  private static final int LONGEST_FORM = 4_096;

  /** A name is there once someone has signed in. */
  record SessionView(
      @Nullable String name, boolean operator, boolean oidc, @Nullable StreetTiles tiles) {}

  private final Credentials credentials;
  private final Sessions sessions;
  private final SignInLinks links;
  private final boolean hasOidc;
  private final @Nullable StreetTiles tiles;

  SignInRoute(Credentials credentials, Sessions sessions, SignInLinks links, GatewayConfig config) {
    this.links = links;
    this.credentials = credentials;
    this.sessions = sessions;
    hasOidc = config.oidc().issuer().isPresent();
    tiles = StreetTiles.of(config).orElse(null);
  }

  void register(@Observes Router router) {
    router.get("/sign-in").handler(this::signIn);
    router
        .post("/sign-in")
        .handler(BodyHandler.create(false).setBodyLimit(LONGEST_FORM))
        .handler(this::signIn);
    router.post("/sign-in-links").handler(this::makeLink);
    router.post("/sign-out").handler(sessions::close);
    router.get("/session").handler(this::describe);
  }

  private void signIn(RoutingContext context) {
    // The token is taken from a form only. Logs and browsers' histories keep an address.
    if (context.request().formAttributes().getAll("token").stream()
            .anyMatch(credentials::isAdminToken)
        || context.request().params().getAll("code").stream().anyMatch(links::isValid)) {
      sessions.open(context, Caller.ADMIN);
    } else {
      Sessions.redirect(context, "/banks?sign-in=failed");
    }
  }

  /** Only the token itself makes a link. A session that could would never have to end. */
  private void makeLink(RoutingContext context) {
    if (context.request().headers().contains(HttpHeaders.AUTHORIZATION)
        && credentials.callerOf(context.request()).equals(Optional.of(Caller.ADMIN))) {
      answer(context, links.make());
    } else {
      Responses.unauthorized(context, "Send the admin token, as \"Authorization: Bearer TOKEN\".");
    }
  }

  private void describe(RoutingContext context) {
    Optional<Caller> caller = sessions.callerOf(context.request());
    answer(
        context,
        new SessionView(
            caller.map(Caller::value).orElse(null),
            caller.filter(credentials::isOperator).isPresent(),
            hasOidc,
            caller.isPresent() ? tiles : null));
  }

  private static void answer(RoutingContext context, Object body) {
    context.request().resume();
    context
        .response()
        .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
        .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
        .end(Json.write(body));
  }
}
