package org.fairshare.gateway.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The proxy between real sockets, with a made-up service behind it. */
@Timeout(120)
class ServiceProxyTest {
  private static final String LONG_ANSWER = "x".repeat(50_000);

  private final Vertx vertx = Vertx.vertx();
  private final Set<HttpConnection> connections = ConcurrentHashMap.newKeySet();
  private final CompletableFuture<Boolean> streamClosed = new CompletableFuture<>();
  private final CompletableFuture<Boolean> uploadBegun = new CompletableFuture<>();
  private final CompletableFuture<Boolean> uploadLookedWhole = new CompletableFuture<>();
  private final CompletableFuture<HttpServerRequest> held = new CompletableFuture<>();
  private final Semaphore signsOfLife = new Semaphore(0);
  private volatile boolean frozen;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final HttpServer service =
      done(vertx.createHttpServer().requestHandler(this::serve).listen(0, "127.0.0.1"));
  private int port = startProxy(Duration.ofMinutes(1));

  private int startProxy(Duration beat) {
    URI address = URI.create("http://127.0.0.1:" + service.actualPort());
    ServiceProxy proxy =
        new ServiceProxy(vertx, address, List.of(new ServiceWatch(vertx, address, beat)));
    Router router = Router.router(vertx);
    router
        .route()
        .handler(
            context -> {
              context.request().pause();
              proxy.forward(context, "Bearer of-the-gateway");
            });
    return done(vertx
            .createHttpServer(new HttpServerOptions().setSendBufferSize(1_024))
            .requestHandler(router)
            .listen(0, "127.0.0.1"))
        .actualPort();
  }

  private void serve(HttpServerRequest request) {
    connections.add(request.connection());
    if (frozen) {
      request.pause();
      return;
    }
    switch (request.path()) {
      case "/q/health/live" -> request.response().end().onSuccess(sent -> signsOfLife.release());
      case "/events" ->
          request
              .response()
              .closeHandler(closed -> streamClosed.complete(true))
              .setChunked(true)
              .putHeader("Content-Type", "text/event-stream")
              .write("data:first\n\n");
      case "/refuse" -> request.pause().response().setStatusCode(413).end("Too large");
      case "/count" -> {
        uploadBegun.complete(true);
        request
            .body()
            .onComplete(body -> uploadLookedWhole.complete(body.succeeded()))
            .onSuccess(body -> request.response().end(Integer.toString(body.length())));
      }
      case "/held" -> held.complete(request);
      default -> request.response().end(LONG_ANSWER);
    }
  }

  @AfterEach
  void stop() {
    done(vertx.close());
  }

  @Test
  void requestsShareAConnection() throws Exception {
    for (int i = 0; i < 20; i++) {
      assertThat(post("/count", 100).body()).isEqualTo("100");
    }
    assertThat(connections).hasSizeLessThan(4);
  }

  /** The long answer has left the service, and waits in the proxy for a caller who reads slowly. */
  @Test
  void aCallerWhoHangsUpCostsTheNextOnItsConnectionNoAnswer() throws Exception {
    CompletableFuture<HttpResponse<String>> next;
    try (Socket impatient = ask("GET /long HTTP/1.1\r\nHost: x\r\n\r\n")) {
      assertThat(impatient.getInputStream().read()).isEqualTo('H');
      Thread.sleep(300);
      next = client.sendAsync(to("/held").build(), HttpResponse.BodyHandlers.ofString());
      held.get();
    }
    Thread.sleep(300);
    held.get().response().end("whole");

    assertThat(next.get().statusCode()).isEqualTo(200);
    assertThat(next.get().body()).isEqualTo("whole");
  }

  @Test
  void aStreamReachesAnOldProxyAtOnceAndEndsWithItsCaller() throws Exception {
    try (Socket caller = ask("GET /events HTTP/1.0\r\n\r\n")) {
      assertThat(linesBefore("data:first", caller))
          .contains("HTTP/1.0 200 OK", "X-Accel-Buffering: no");
    }
    assertThat(streamClosed.get()).isTrue();
  }

  @Test
  void aLargeBodyArrivesWholeAndARefusedOneBlocksNothing() throws Exception {
    assertThat(post("/refuse", 8 << 20).statusCode()).isEqualTo(413);
    assertThat(post("/count", 8 << 20).body()).isEqualTo(Integer.toString(8 << 20));
  }

  @Test
  void aBodyThatBreaksOffDoesNotLookWhole() throws Exception {
    Socket caller =
        ask("POST /count HTTP/1.1\r\nHost: x\r\nTransfer-Encoding: chunked\r\n\r\n4\r\nhalf\r\n");
    uploadBegun.get();
    caller.close();
    assertThat(uploadLookedWhole.get()).isFalse();
  }

  @Test
  void theHeadersThatConnectionNamesGoNoFurtherInEitherDirection() throws Exception {
    try (Socket caller =
        ask(
            """
            POST /held HTTP/1.1\r
            Host: x\r
            Connection: x-one , Authorization\r
            Connection: X-Two,content-length\r
            X-One: 1\r
            X-Two: 2\r
            X-Kept: 3\r
            Authorization: Bearer of-the-caller\r
            Content-Length: 2\r
            \r
            hi\
            """)) {
      assertThat(held.get().headers().names())
          .map(name -> name.toLowerCase(Locale.ROOT))
          .containsExactlyInAnyOrder("x-kept", "authorization", "content-length", "host", "via");
      assertThat(held.get().getHeader("Authorization")).isEqualTo("Bearer of-the-gateway");

      held.get()
          .response()
          .putHeader("Connection", "X-Three, Content-Length")
          .putHeader("X-Three", "3")
          .putHeader("X-Kept", "4")
          .end("hello");

      assertThat(linesBefore("", caller))
          .containsExactlyInAnyOrder("HTTP/1.1 200 OK", "X-Kept: 4", "content-length: 5");
    }
  }

  @Test
  void aServiceThatIsAwayIsA503() throws Exception {
    done(service.close());
    assertThat(List.of(post("/count", 1), post("/count", 1 << 20)))
        .allMatch(answer -> answer.statusCode() == 503 && answer.body().contains("UNAVAILABLE"));
  }

  @Test
  void aFrozenServiceIsA503AndBreaksOffAnAnswerThatItHadBegun() throws Exception {
    port = startProxy(Duration.ofMillis(200));
    var stream = client.send(to("/events").build(), HttpResponse.BodyHandlers.ofInputStream());

    frozen = true;

    assertThat(List.of(post("/count", 1), post("/count", 32 << 20)))
        .allMatch(answer -> answer.statusCode() == 503 && answer.body().contains("UNAVAILABLE"));
    assertThatThrownBy(stream.body()::readAllBytes).isInstanceOf(IOException.class);
  }

  @Test
  void aRequestMayTakeAsLongAsItLikesWhileItsServiceLives() throws Exception {
    port = startProxy(Duration.ofMillis(200));
    var slow = client.sendAsync(to("/held").build(), HttpResponse.BodyHandlers.ofString());

    signsOfLife.acquire(12);
    held.get().response().end("at last");

    assertThat(slow.get().body()).isEqualTo("at last");
  }

  private HttpResponse<String> post(String path, int bytes) throws Exception {
    return client.send(
        to(path).POST(HttpRequest.BodyPublishers.ofByteArray(new byte[bytes])).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  private HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
  }

  private Socket ask(String request) throws IOException {
    Socket socket = new Socket();
    socket.setReceiveBufferSize(1_024);
    socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    socket.getOutputStream().write(request.getBytes(UTF_8));
    return socket;
  }

  private static List<String> linesBefore(String last, Socket caller) throws IOException {
    return new BufferedReader(new InputStreamReader(caller.getInputStream(), UTF_8))
        .lines()
        .takeWhile(line -> !line.equals(last))
        .toList();
  }

  private static <T> T done(Future<T> future) {
    return future.toCompletionStage().toCompletableFuture().join();
  }
}
