package org.fairshare.gateway.proxy;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpResponseExpectation;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import java.util.Set;
import org.fairshare.domain.Json;
import org.fairshare.gateway.GatewayConfig;
import org.fairshare.gateway.SignedGrants;
import org.fairshare.gateway.signin.Caller;
import org.fairshare.gateway.signin.Credentials;
import org.fairshare.kit.access.Grant;
import org.fairshare.kit.access.Role;

/**
 * Trades a caller for a short-lived signed token that holds their roles. The roles are asked for
 * each time, so a revoked key or a removed member is refused from the next request on.
 */
@Singleton
class ServiceTokens {
  private static final int TIMEOUT_MILLIS = 10_000;

  private final Credentials credentials;
  private final HttpClient client;
  private final String grants;
  private final SignedGrants signed = new SignedGrants();

  ServiceTokens(Vertx vertx, GatewayConfig config, Credentials credentials) {
    this.credentials = credentials;
    client = vertx.createHttpClient(ServiceConnections.options());
    grants = config.dataServiceUrl().resolve(Grant.PATH).toString();
  }

  /** An Authorization header; empty for a key that is not in force. */
  Future<Optional<String>> authorizationOf(Caller caller) {
    if (caller.kind() == Caller.Kind.ADMIN_TOKEN) {
      return Future.succeededFuture(
          Optional.of(
              signed.bearerFor(new Grant(caller.value(), Set.of(Role.OPERATOR.toString())))));
    }
    Grant.Question question =
        caller.kind() == Caller.Kind.KEY
            ? new Grant.Question(null, caller.value(), null, false)
            : new Grant.Question(
                caller.value(), null, caller.account(), credentials.isOperator(caller));
    RequestOptions options =
        new RequestOptions()
            .setMethod(HttpMethod.POST)
            .setAbsoluteURI(grants)
            .setTimeout(TIMEOUT_MILLIS)
            .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
            .putHeader(
                HttpHeaders.AUTHORIZATION,
                signed.bearerFor(new Grant(Grant.GATEWAY, Set.of(Grant.GATEWAY))));
    return client
        .request(options)
        .compose(
            request ->
                request
                    .send(Json.write(question))
                    .expecting(
                        HttpResponseExpectation.SC_OK.or(HttpResponseExpectation.SC_NOT_FOUND))
                    .compose(this::authorizationIn));
  }

  private Future<Optional<String>> authorizationIn(HttpClientResponse response) {
    return response
        .body()
        .map(
            body ->
                Optional.of(body)
                    .filter(found -> response.statusCode() == 200)
                    .map(json -> signed.bearerFor(Json.read(json.toString(), Grant.class))));
  }
}
