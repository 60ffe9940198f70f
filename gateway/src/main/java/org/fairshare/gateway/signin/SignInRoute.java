package org.fairshare.gateway.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.net.URLEncoder;
import java.util.Optional;
import org.fairshare.domain.Json;
import org.fairshare.gateway.GatewayConfig;
import org.fairshare.gateway.Responses;
import org.fairshare.gateway.StreetTiles;
import org.fairshare.kit.access.StoredSession;
import org.jspecify.annotations.Nullable;

/**
 * Trades the admin token, or a link made with it, for a session, tells the state of a session, and
 * ends it.
 */
@Singleton
class SignInRoute {
  private static final int LONGEST_FORM = 4_096;

  /** A name is there once someone has signed in. */
  record SessionView(
      @Nullable String name, boolean operator, boolean oidc, @Nullable StreetTiles tiles) {}

  /** Where the browser is to go. */
  record SignedOut(String next) {}

  private final Credentials credentials;
  private final Sessions sessions;
  private final SignInLinks links;
  private final ProviderSignOut provider;
  private final boolean hasOidc;
  private final @Nullable StreetTiles tiles;

  SignInRoute(
      Credentials credentials,
      Sessions sessions,
      SignInLinks links,
      ProviderSignOut provider,
      GatewayConfig config) {
    this.provider = provider;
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
    router.post("/sign-out").handler(this::signOut);
    router.get("/session").handler(this::describe);
  }

  private void signIn(RoutingContext context) {
    HttpServerRequest request = context.request();
    String code = request.getParam("code", "");
    // The token is taken from a form only. Logs and browsers' histories keep an address.
    Optional<String> session =
        request.formAttributes().getAll("token").stream().anyMatch(credentials::isAdminToken)
            ? Optional.of(TokenSigner.newId())
            : links.sessionOf(code);
    if (session.isEmpty()) {
      Sessions.backToSignIn(context, "failed");
    } else if (HttpMethod.POST.equals(request.method()) || isOpenedInABrowser(request)) {
      sessions.open(context, session.get(), Caller.ADMIN, new StoredSession(null));
    } else {
      // A preview must not use the link up. If it is a person after all, the app has a button.
      Sessions.redirect(context, "/banks#code=" + URLEncoder.encode(code, UTF_8));
    }
  }

  /** Browsers say so on HTTPS and on loopback, and also say when they only load a page ahead. */
  private static boolean isOpenedInABrowser(HttpServerRequest request) {
    return "document".equals(request.getHeader("Sec-Fetch-Dest"))
        && !request.headers().contains("Sec-Purpose");
  }

  private void signOut(RoutingContext context) {
    // A cookie that has expired may have been a person's, whose session at the provider goes on.
    boolean isAPerson =
        sessions
            .callerOf(context.request())
            .map(caller -> caller.kind() == Caller.Kind.PERSON)
            .orElse(hasOidc);
    if (isAPerson) {
      provider.note(context);
    }
    sessions
        .close(context)
        .map(
            ended ->
                ended
                    .map(StoredSession::providerSignOut)
                    .orElse(isAPerson ? Sessions.signInPage("left-here-only") : "/"))
        .otherwise(Sessions.signInPage("left-unconfirmed"))
        .onSuccess(next -> answer(context, new SignedOut(next)));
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
    caller
        .map(sessions::hasEnded)
        .orElse(Future.succeededFuture(true))
        .onSuccess(ended -> describe(context, ended ? Optional.empty() : caller))
        .onFailure(failure -> Responses.problem(context, Responses.SERVICE_AWAY));
  }

  private void describe(RoutingContext context, Optional<Caller> caller) {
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
