package org.fairshare.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.microprofile.config.ConfigProvider;
import org.fairshare.domain.events.BadEventException;
import org.fairshare.domain.events.DocumentRef;

/**
 * Reads and stores documents at the data service, with the tokens that events carry. An outage is
 * an {@link UncheckedIOException}.
 */
@ApplicationScoped
class DocumentClient implements DocumentStore {
  private static final Duration TIMEOUT = Duration.ofMinutes(1);

  private final URI dataService =
      ConfigProvider.getConfig().getValue("fairshare.data-service-url", URI.class);
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(5))
          .build();

  @Override
  public String fetch(DocumentRef document) {
    String json = send(request("/internal/documents/" + document.hash(), document.token()).GET());
    if (!DocumentRef.hashOf(json).equals(document.hash())) {
      throw new UncheckedIOException(
          new IOException(dataService + " sent something else for " + document));
    }
    return json;
  }

  @Override
  public void storeResult(UUID task, String token, String json) {
    send(
        request("/internal/tasks/" + task + "/result", token)
            .PUT(HttpRequest.BodyPublishers.ofString(json)));
  }

  private HttpRequest.Builder request(String path, String token) {
    try {
      return HttpRequest.newBuilder(dataService.resolve(path))
          .header(DocumentRef.TOKEN_HEADER, token);
    } catch (IllegalArgumentException malformed) {
      throw new BadEventException("The event has a hash or a token that cannot be one.");
    }
  }

  private String send(HttpRequest.Builder request) {
    try {
      // A request's own timeout ends with the answer's headers, and a body can stall too.
      HttpResponse<String> answer =
          http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8))
              .get(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
      if (answer.statusCode() == 404) {
        throw new DocumentGoneException("The data service answered " + answer.body());
      }
      if (answer.statusCode() == 413) {
        throw new BadEventException("The data service refused a document: " + answer.body());
      }
      if (answer.statusCode() / 100 != 2) {
        throw new IOException("it answered " + answer.statusCode());
      }
      return answer.body();
    } catch (IOException | ExecutionException | TimeoutException e) {
      throw new UncheckedIOException(
          new IOException("Cannot reach the data service at " + dataService + ": " + e, e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
