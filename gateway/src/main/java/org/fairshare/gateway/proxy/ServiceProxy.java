package org.fairshare.gateway.proxy;

import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.gateway.Responses;
import org.fairshare.gateway.ServiceConnections;
import org.jboss.logging.Logger;

/**
 * Streams requests to one service, and its answers back.
 *
 * <p>A connection goes back to its pool once the service's answer has arrived, which can be before
 * the caller has read it. To reset the request then would close the connection under somebody
 * else's. So an exchange on a pooled connection is never reset: if its caller hangs up, the answer
 * is read and dropped. Event streams and large uploads must be able to stop midway, and each gets a
 * connection of its own. Vert.x's HttpProxy resets in both cases, and holds a stream back from a
 * caller with HTTP/1.0, which is nginx's default.
 */
final class ServiceProxy {
  private static final Logger LOG = Logger.getLogger(ServiceProxy.class);
  private static final int MOST_CONNECTIONS = 2_000;
  private static final int MOST_WAITING = 2_000;

  /** A service takes this much in at once, so a body that it leaves unread blocks no connection. */
  private static final int LARGEST_POOLED_BODY = 16 << 10;

  /** These describe one connection, as do those that Connection names (RFC 9110, section 7.6.1). */
  private static final List<String> HOP_BY_HOP =
      List.of(
          "Connection",
          "Keep-Alive",
          "Proxy-Authenticate",
          "Proxy-Authorization",
          "TE",
          "Trailer",
          "Transfer-Encoding",
          "Upgrade",
          "HTTP2-Settings",
          "Host",
          "Expect");

  private final URI service;
  private final List<ServiceWatch> needed;
  private final HttpClient pooled;
  private final HttpClient unpooled;

  /** It watches the service itself, and any without which that cannot answer. */
  ServiceProxy(Vertx vertx, URI service, List<ServiceWatch> needed) {
    this.needed = needed;
    this.service = service;
    pooled = client(vertx, true);
    unpooled = client(vertx, false);
  }

  /** The request must still be paused. The caller's own secret goes no further. */
  void forward(RoutingContext context, String authorization) {
    HttpServerRequest caller = context.request();
    RequestOptions options = optionsOf(caller, authorization);
    if (caller.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)) {
      context.response().writeContinue();
    }
    boolean fitsThePool = hasSmallBody(caller) && !context.normalizedPath().endsWith("/events");
    unlessFrozen(fitsThePool ? askPooled(caller, options) : askAlone(context, options))
        .onSuccess(answer -> relay(answer, context))
        .onFailure(failure -> giveUp(context, failure));
  }

  private <T> Future<T> unlessFrozen(Future<T> work) {
    Future<T> watched = work;
    for (ServiceWatch watch : needed) {
      watched = watch.unlessFrozen(watched);
    }
    return watched;
  }

  private Future<HttpClientResponse> askPooled(HttpServerRequest caller, RequestOptions options) {
    Future<Buffer> body = caller.body();
    caller.resume();
    return body.compose(bytes -> pooled.request(options).compose(request -> request.send(bytes)));
  }

  private Future<HttpClientResponse> askAlone(RoutingContext context, RequestOptions options) {
    return unpooled.request(options).compose(request -> stream(context, request));
  }

  private static Future<HttpClientResponse> stream(
      RoutingContext context, HttpClientRequest request) {
    HttpServerRequest caller = context.request();
    if (context.response().closed()) {
      request.reset();
      return request.response();
    }
    context.addEndHandler(
        ended -> {
          request.reset();
          // The service may have answered before it had the whole body.
          if (!caller.isEnded()) {
            caller.handler(null).resume();
          }
        });
    request.setChunked(
        !hasSmallBody(caller) && !caller.headers().contains(HttpHeaders.CONTENT_LENGTH));
    // A body that breaks off must not look whole.
    caller.pipe().endOnFailure(false).to(request);
    return request.response();
  }

  private void relay(HttpClientResponse answer, RoutingContext context) {
    HttpServerResponse response = context.response();
    if (response.closed()) {
      return;
    }
    response.setStatusCode(answer.statusCode()).headers().addAll(endToEnd(answer.headers()));
    if (String.valueOf(answer.getHeader(HttpHeaders.CONTENT_TYPE))
        .startsWith(MediaType.SERVER_SENT_EVENTS)) {
      response.putHeader("X-Accel-Buffering", "no");
    }
    response.setChunked(answer.headers().contains(HttpHeaders.TRANSFER_ENCODING));
    // A full write queue pauses the pipe, and never drains once the caller has gone.
    context.addEndHandler(ended -> answer.resume());
    unlessFrozen(answer.pipe().endOnFailure(false).to(response))
        .onFailure(
            failure -> {
              answer.resume();
              response.reset();
            });
  }

  private static void giveUp(RoutingContext context, Throwable failure) {
    if (!context.response().closed()) {
      LOG.warnf("A service did not answer: %s", failure.toString());
      Responses.problem(context, Responses.SERVICE_AWAY);
    }
  }

  private static boolean hasSmallBody(HttpServerRequest caller) {
    String length = caller.getHeader(HttpHeaders.CONTENT_LENGTH);
    if (length != null) {
      return Long.parseLong(length) <= LARGEST_POOLED_BODY;
    }
    // HTTP/2 does not announce a body of unknown length.
    return caller.version() != HttpVersion.HTTP_2
        && !caller.headers().contains(HttpHeaders.TRANSFER_ENCODING);
  }

  private RequestOptions optionsOf(HttpServerRequest caller, String authorization) {
    return new RequestOptions()
        .setMethod(caller.method())
        .setHost(service.getHost())
        .setPort(service.getPort() < 0 ? 80 : service.getPort())
        .setURI(caller.uri())
        .setHeaders(
            endToEnd(caller.headers())
                .remove(HttpHeaders.COOKIE)
                .set(HttpHeaders.AUTHORIZATION, authorization)
                // The services tell its callers from each other by this.
                .add("Via", "1.1 fairshare"));
  }

  private static MultiMap endToEnd(MultiMap headers) {
    MultiMap kept = MultiMap.caseInsensitiveMultiMap().addAll(headers);
    HOP_BY_HOP.forEach(kept::remove);
    headers.getAll(HttpHeaders.CONNECTION).stream()
        .flatMap(names -> Stream.of(names.split(",", -1)))
        .map(String::strip)
        // The body goes on as it came, and would have no end without its length.
        .filter(name -> !name.equalsIgnoreCase("Content-Length"))
        .forEach(kept::remove);
    return kept;
  }

  private static HttpClient client(Vertx vertx, boolean keepAlive) {
    return vertx.createHttpClient(
        ServiceConnections.options().setKeepAlive(keepAlive),
        new PoolOptions().setHttp1MaxSize(MOST_CONNECTIONS).setMaxWaitQueueSize(MOST_WAITING));
  }
}
