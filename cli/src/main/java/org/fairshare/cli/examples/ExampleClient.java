package org.fairshare.cli.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.fairshare.cli.stack.LocalHttp;
import org.fairshare.domain.Json;

/**
 * Puts an example food bank in through the gateway, as any integrator would. Each step can be
 * repeated.
 */
final class ExampleClient {
  private static final int CONFLICT = 409;
  private static final Set<Integer> NOT_NOW = Set.of(429, 502, 503, 504);
  private static final int TRIES = 6;

  /** The example itself is at fault, so that another try would end the same way. */
  static final class Rejected extends RuntimeException {
    Rejected(String message) {
      super(message);
    }
  }

  private final LocalHttp http;
  private final String banks;
  private final String token;
  private final Duration pause;
  private final JsonNode example;
  private final Set<String> reported = new HashSet<>();

  /** The resource is JSON, with the food bank under "bank". The pause comes before a retry. */
  ExampleClient(LocalHttp http, URI gateway, String token, Duration pause, String resource)
      throws IOException {
    this.pause = pause;
    this.http = http;
    this.banks = gateway + "/api/banks";
    this.token = token;
    example = read(resource);
  }

  static JsonNode read(String resource) throws IOException {
    try (InputStream json = requireNonNull(ExampleClient.class.getResourceAsStream(resource))) {
      return Json.read(new String(json.readAllBytes(), UTF_8), JsonNode.class);
    }
  }

  JsonNode example() {
    return example;
  }

  /** Creates the food bank, with the records that the resource lists under these kinds. */
  void create(JsonNode settings, String... kinds) throws IOException, InterruptedException {
    write("POST", request(banks), example.get("bank"));
    write("PUT", request(inBank("settings")), settings);
    for (String kind : kinds) {
      for (JsonNode record : example.get(kind)) {
        write("POST", request(inBank(kind)), record);
      }
    }
  }

  void importFile(String kind, String csv) throws IOException, InterruptedException {
    write("POST", request(inBank("imports/" + kind)), csv);
  }

  /** Asks for one of the "runs", "schedules" or "outlooks". The same name asks only once. */
  void start(String kind, String name, JsonNode request) throws IOException, InterruptedException {
    write("POST", request(inBank(kind)).header("Idempotency-Key", "example-" + name), request);
  }

  boolean isScheduled() throws IOException, InterruptedException {
    return list("schedules").valueStream().allMatch(schedule -> schedule.has("finishedAt"));
  }

  /** Whether each of its runs has come all the way to a report, or has given way to a newer one. */
  boolean isPlanned() throws IOException, InterruptedException {
    for (JsonNode run : list("runs")) {
      String state = run.get("state").asText();
      if (state.equals("FAILED")) {
        throw new Rejected("A plan failed. " + run.path("reason").asText());
      }
      String id = run.get("id").asText();
      if (!state.equals("CANCELLED") && !(state.equals("SUCCEEDED") && isReported(id))) {
        return false;
      }
    }
    return true;
  }

  private boolean isReported(String run) throws IOException, InterruptedException {
    if (!reported.contains(run)
        && send(request(inBank("reports/runs/" + run + "/cost"))).statusCode() == 200) {
      reported.add(run);
    }
    return reported.contains(run);
  }

  private void write(String method, HttpRequest.Builder request, Object body)
      throws IOException, InterruptedException {
    HttpResponse<String> response =
        send(request.method(method, HttpRequest.BodyPublishers.ofString(body.toString())));
    // A conflict means that an earlier try got this far.
    if (response.statusCode() >= 300 && response.statusCode() != CONFLICT) {
      throw new Rejected(describe(response));
    }
  }

  private JsonNode list(String kind) throws IOException, InterruptedException {
    HttpResponse<String> response = send(request(inBank(kind)));
    if (response.statusCode() != 200) {
      throw new Rejected(describe(response));
    }
    return Json.read(response.body(), JsonNode.class).required("items");
  }

  /** Tries again while the product is busy. A request that has timed out has waited enough. */
  private HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    for (int tries = 1; ; tries++) {
      try {
        HttpResponse<String> response = http.send(request);
        if (NOT_NOW.contains(response.statusCode())) {
          throw new IOException(describe(response));
        }
        return response;
      } catch (IOException e) {
        if (tries == TRIES || e instanceof HttpTimeoutException) {
          throw e;
        }
        Thread.sleep(pause.toMillis() * tries);
      }
    }
  }

  private static String describe(HttpResponse<String> response) {
    return response.uri() + " answered " + response.statusCode() + " " + response.body();
  }

  private String inBank(String path) {
    return banks + "/" + example.at("/bank/id").asText() + "/" + path;
  }

  private HttpRequest.Builder request(String url) {
    return HttpRequest.newBuilder(URI.create(url)).header("Authorization", "Bearer " + token);
  }
}
