package org.fairshare.gateway;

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
import java.net.URI;
import java.util.Optional;
import java.util.Set;
import org.fairshare.domain.Json;
import org.fairshare.kit.access.Grant;
import org.jspecify.annotations.Nullable;

/** The gateway's own calls to the data service, which keeps roles, keys and sessions. */
@Singleton
public class DataService {
  private static final int TIMEOUT_MILLIS = 10_000;
  private static final Grant GATEWAY = new Grant(Grant.GATEWAY, Set.of(Grant.GATEWAY));

  private final HttpClient client;
  private final URI address;
  private final SignedGrants signed = new SignedGrants();

  DataService(Vertx vertx, GatewayConfig config) {
    client = vertx.createHttpClient(ServiceConnections.options());
    address = config.dataServiceUrl();
  }

  /** Empty for the status 404. Any other refusal is a failure, as silence is. */
  public <T> Future<Optional<T>> ask(
      HttpMethod method, String path, @Nullable Object body, Class<T> answer) {
    RequestOptions options =
        new RequestOptions()
            .setMethod(method)
            .setAbsoluteURI(address.resolve(path).toString())
            .setTimeout(TIMEOUT_MILLIS)
            .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
            .putHeader(HttpHeaders.AUTHORIZATION, signed.bearerFor(GATEWAY));
    return client
        .request(options)
        .compose(
            request ->
                (body == null ? request.send() : request.send(Json.write(body)))
                    .expecting(
                        HttpResponseExpectation.SC_OK.or(HttpResponseExpectation.SC_NOT_FOUND))
                    .compose(response -> read(response, answer)));
  }

  private static <T> Future<Optional<T>> read(HttpClientResponse response, Class<T> answer) {
    return response
        .body()
        .map(
            body ->
                Optional.of(body)
                    .filter(found -> response.statusCode() == 200)
                    .map(json -> Json.read(json.toString(), answer)));
  }
}
