package org.fairshare.cli.stack;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** Calls the stack's own services. */
public final class LocalHttp {
  /** Long enough for an import on a slow machine. */
  private static final Duration TIMEOUT = Duration.ofMinutes(2);

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  boolean isReady(int port) throws InterruptedException {
    try {
      return send(HttpRequest.newBuilder(Ports.url(port).resolve("/q/health/ready"))).statusCode()
          == 200;
    } catch (IOException notListening) {
      return false;
    }
  }

  public HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return client.send(request.timeout(TIMEOUT).build(), HttpResponse.BodyHandlers.ofString());
  }
}
