package org.fairshare.gateway.proxy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpResponseExpectation;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.util.List;
import org.fairshare.domain.Json;
import org.fairshare.gateway.GatewayConfig;
import org.fairshare.gateway.Responses;
import org.fairshare.gateway.ServiceConnections;

/** Joins the documents that the services generate from their code, so that none can fall behind. */
@Singleton
class OpenApiRoute {
  private static final int TIMEOUT_MILLIS = 20_000;

  private final Vertx vertx;
  private final HttpClient client;
  private final List<URI> services;

  OpenApiRoute(Vertx vertx, GatewayConfig config) {
    this.vertx = vertx;
    client = vertx.createHttpClient(ServiceConnections.options());
    services = List.of(config.dataServiceUrl(), config.reportServiceUrl());
  }

  void register(@Observes Router router) {
    router.get("/api/openapi.json").handler(this::serve);
  }

  private void serve(RoutingContext context) {
    Future<String> base = vertx.fileSystem().readFile("openapi-base.json").map(Object::toString);
    List<Future<String>> parts = services.stream().map(this::documentOf).toList();
    Future.all(parts)
        .compose(all -> base.map(text -> join(text, all.list())))
        .onSuccess(
            document ->
                context
                    .response()
                    .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
                    .end(document))
        .onFailure(failure -> Responses.problem(context, Responses.SERVICE_AWAY));
  }

  private Future<String> documentOf(URI service) {
    return client
        .request(
            new RequestOptions()
                .setAbsoluteURI(service.resolve("/q/openapi?format=json").toString())
                .setIdleTimeout(TIMEOUT_MILLIS))
        .compose(
            request ->
                request
                    .send()
                    .expecting(HttpResponseExpectation.SC_OK)
                    .compose(HttpClientResponse::body))
        .map(Object::toString);
  }

  private static String join(String base, List<String> parts) {
    ObjectNode document = Json.read(base, ObjectNode.class);
    for (String text : parts) {
      ObjectNode part = Json.read(text, ObjectNode.class);
      for (String section : List.of("/paths", "/components/schemas")) {
        document.withObject(section).setAll(part.withObject(section));
      }
    }
    return document.toPrettyString();
  }
}
