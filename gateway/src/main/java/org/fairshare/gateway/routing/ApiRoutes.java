package org.fairshare.gateway.routing;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.PoolOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.httpproxy.HttpProxy;
import io.vertx.httpproxy.ProxyOptions;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.regex.Pattern;
import org.fairshare.gateway.GatewayConfig;
import org.fairshare.gateway.Responses;
import org.fairshare.gateway.signin.Credentials;

/** Guards the API, and streams each request to the service that owns its path. */
@Singleton
class ApiRoutes {
  /** An event stream holds its connection for as long as its run lasts. */
  private static final int MOST_CONNECTIONS = 2_000;

  private static final int CONNECT_TIMEOUT_MILLIS = 3_000;
  private static final Pattern REPORTS = Pattern.compile("/api/banks/[^/]+/reports(/.*)?");

  private final Credentials credentials;
  private final HttpProxy dataService;
  private final HttpProxy reportService;

  ApiRoutes(Vertx vertx, GatewayConfig config, Credentials credentials) {
    this.credentials = credentials;
    HttpClient client =
        vertx.createHttpClient(
            new HttpClientOptions().setConnectTimeout(CONNECT_TIMEOUT_MILLIS),
            new PoolOptions().setHttp1MaxSize(MOST_CONNECTIONS));
    dataService = proxy(client, config.dataServiceUrl());
    reportService = proxy(client, config.reportServiceUrl());
  }

  void register(@Observes Router router) {
    router.routeWithRegex("/api/(?!openapi\\.json$).*").handler(this::forward);
  }

  private void forward(RoutingContext context) {
    if (credentials.admit(context.request())) {
      (REPORTS.matcher(context.normalizedPath()).matches() ? reportService : dataService)
          .handle(context.request());
    } else {
      Responses.unauthorized(
          context,
          "Send the header \"Authorization: Bearer TOKEN\". fairshare up keeps the token in the"
              + " file admin-token in its data folder.");
    }
  }

  private static HttpProxy proxy(HttpClient client, URI service) {
    return HttpProxy.reverseProxy(new ProxyOptions().setSupportWebSocket(false), client)
        .origin(service.getPort() < 0 ? 80 : service.getPort(), service.getHost())
        .addInterceptor(new ServiceCall());
  }
}
