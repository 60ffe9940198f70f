package org.fairshare.gateway.proxy;

import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fairshare.gateway.GatewayConfig;
import org.fairshare.gateway.Responses;
import org.fairshare.gateway.signin.Caller;
import org.fairshare.gateway.signin.Credentials;
import org.fairshare.kit.http.ProblemDocument;

/** Guards the API, and streams each request to the service that owns its path. */
@Singleton
class ApiRoutes {

  private static final Pattern REPORTS = Pattern.compile("/api/banks/[^/]+/reports(/.*)?");

  /** A service counts as frozen after ten of these. */
  private static final Duration BEAT = Duration.ofSeconds(2);

  private static final String NO_TOKEN =
      "Send the header \"Authorization: Bearer TOKEN\", with an API key. fairshare up keeps an"
          + " operator's token in the file admin-token in its data folder.";
  private static final String UNKNOWN_KEY =
      "This key is revoked or unknown. Ask one of the food bank's admins for a new one.";
  private static final String ENDED_SESSION = "This session has ended. Sign in again.";

  private final Credentials credentials;
  private final RateLimits rates;
  private final AnonymousLimits anonymous;
  private final ServiceTokens tokens;
  private final ServiceProxy dataService;
  private final ServiceProxy reportService;

  ApiRoutes(
      Vertx vertx,
      GatewayConfig config,
      Credentials credentials,
      RateLimits rates,
      AnonymousLimits anonymous,
      ServiceTokens tokens) {
    this.anonymous = anonymous;
    this.credentials = credentials;
    this.rates = rates;
    this.tokens = tokens;
    ServiceWatch data = new ServiceWatch(vertx, config.dataServiceUrl(), BEAT);
    ServiceWatch reports = new ServiceWatch(vertx, config.reportServiceUrl(), BEAT);
    dataService = new ServiceProxy(vertx, config.dataServiceUrl(), List.of(data));
    reportService = new ServiceProxy(vertx, config.reportServiceUrl(), List.of(reports, data));
  }

  void register(@Observes Router router) {
    router.routeWithRegex("/api/(?!openapi\\.json$).*").handler(this::admit);
  }

  private void admit(RoutingContext context) {
    credentials
        .callerOf(context.request())
        .ifPresentOrElse(
            caller -> anonymous.beforeChecking(context, caller, () -> check(context, caller)),
            () -> turnAway(context, NO_TOKEN));
  }

  private void check(RoutingContext context, Caller caller) {
    Optional<ProblemDocument> tooMany = rates.refusalOf(caller);
    if (tooMany.isPresent()) {
      Responses.tooMany(context, tooMany.get());
      return;
    }
    tokens
        .authorizationOf(caller)
        .onSuccess(
            found -> {
              anonymous.noteChecked(caller, found.isPresent());
              found.ifPresentOrElse(
                  authorization -> forward(context, authorization),
                  () -> turnAway(context, caller.session() == null ? UNKNOWN_KEY : ENDED_SESSION));
            })
        .onFailure(failure -> Responses.problem(context, Responses.SERVICE_AWAY));
  }

  private void turnAway(RoutingContext context, String why) {
    anonymous.count(context, () -> Responses.unauthorized(context, why));
  }

  private void forward(RoutingContext context, String authorization) {
    (REPORTS.matcher(context.normalizedPath()).matches() ? reportService : dataService)
        .forward(context, authorization);
  }
}
