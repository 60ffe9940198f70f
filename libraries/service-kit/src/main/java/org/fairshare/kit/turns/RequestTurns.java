package org.fairshare.kit.turns;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.lang.reflect.Method;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Makes each request wait for its turn, before it has a thread, a database connection or its body.
 * Large requests share half of the heap. Small ones have turns of their own, and so never wait for
 * a large one.
 */
@Singleton
class RequestTurns {
  private static final long LARGEST_SMALL_REQUEST = 4 << 20;
  private static final int SMALL_AT_ONCE = 20;
  private static final int AT_ONCE_IN_ONE_LINE = 5;
  private static final int MOST_WAITING = 2_000;

  /** The gateway's token must outlive it, since the report service passes that on. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

  /** What an answer was made from stays in memory until it has been sent. */
  private static final int MEMORY_FOR_EACH_BYTE_SENT = 3;

  private static final String LARGE_TURN = "largeTurn";

  /**
   * A call from another service has a line apart from the callers that the gateway sends. It has
   * waited once already, and holds a turn there.
   */
  private record Line(@Nullable String bank, Method route, boolean viaTheGateway) {}

  private final Turns small = new Turns(SMALL_AT_ONCE, AT_ONCE_IN_ONE_LINE, MOST_WAITING);
  private final Turns large =
      new Turns(Runtime.getRuntime().maxMemory() / 2, Integer.MAX_VALUE, MOST_WAITING);
  private final ObjectMapper json;
  private final int usualMebibytes;
  private final Duration longestStall;

  RequestTurns(
      ObjectMapper json,
      @ConfigProperty(name = "requests.usual-mebibytes") int usualMebibytes,
      @ConfigProperty(name = "requests.longest-stall") Duration longestStall) {
    this.json = json;
    this.usualMebibytes = usualMebibytes;
    this.longestStall = longestStall;
  }

  /** It comes last, so that a request that is refused does not wait first. */
  @ServerRequestFilter(priority = Priorities.USER + 2)
  Uni<Void> await(
      ResteasyReactiveContainerRequestContext request, ResourceInfo route, RoutingContext http) {
    if (RequestSizes.takesAFile(route.getResourceMethod())) {
      return Uni.createFrom().voidItem();
    }
    long bytes = RequestSizes.bytesFor(route, http.request().headers(), usualMebibytes);
    boolean isSmall = bytes <= LARGEST_SMALL_REQUEST;
    Line line =
        new Line(
            request.getUriInfo().getPathParameters().getFirst("bank"),
            route.getResourceMethod(),
            http.request().headers().contains("Via"));
    // The turn comes on the thread of another request, whose trace and caller are not this one's.
    Context own = requireNonNull(Vertx.currentContext());
    Promise<Void> begun = Promise.promise();
    Turns.Turn turn =
        (isSmall ? small : large)
            .ask(line, isSmall ? 1 : bytes, () -> own.runOnContext(now -> begin(begun, http)))
            .orElseThrow(RequestTurns::busy);
    // The work goes on when its caller hangs up, so the end of the response would be too early.
    request.getServerRequestContext().registerCompletionCallback(failure -> turn.end());
    if (isSmall) {
      // A stream of events or an export lasts long, and holds little.
      http.addHeadersEndHandler(sent -> turn.end());
    } else {
      http.put(LARGE_TURN, turn);
    }
    long timer =
        http.vertx()
            .setTimer(
                LONGEST_WAIT.toMillis(),
                late -> {
                  if (turn.withdraw()) {
                    begun.fail(busy());
                  }
                });
    return Uni.createFrom()
        .completionStage(begun.future().toCompletionStage())
        .onTermination()
        .invoke(() -> http.vertx().cancelTimer(timer));
  }

  /** Keeps only the room that the answer takes, so that a slow caller holds up nobody's work. */
  @ServerResponseFilter
  void send(ContainerResponseContext response, RoutingContext http) throws JsonProcessingException {
    Turns.Turn turn = http.get(LARGE_TURN);
    MediaType type = response.getMediaType();
    Object entity = response.getEntity();
    if (turn == null || entity == null || type == null) {
      return;
    }
    byte[] bytes;
    if (entity instanceof byte[] file) {
      bytes = file;
    } else if (MediaType.APPLICATION_JSON_TYPE.isCompatible(type) && !(entity instanceof String)) {
      bytes = json.writeValueAsBytes(entity);
    } else {
      return;
    }
    turn.shrinkTo((long) MEMORY_FOR_EACH_BYTE_SENT * bytes.length);
    response.getHeaders().putSingle(HttpHeaders.CONTENT_LENGTH, bytes.length);
    response.setEntity(
        new LargeAnswer(bytes, http.vertx(), http.request().connection(), longestStall),
        response.getEntityAnnotations(),
        type);
  }

  /** No work is done for a caller who has gone. */
  private static void begin(Promise<Void> begun, RoutingContext http) {
    if (http.response().closed()) {
      begun.fail(busy());
    } else {
      begun.complete();
    }
  }

  private static Refusal busy() {
    return new Refusal(
        ErrorCode.UNAVAILABLE,
        "Too many requests are waiting for their turn, so this one was not begun. Try again"
            + " shortly.");
  }
}
