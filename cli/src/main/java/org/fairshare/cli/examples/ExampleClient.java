package org.fairshare.cli.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashSet;
import java.util.Set;
import org.fairshare.cli.stack.LocalHttp;
import org.fairshare.cli.stack.StackException;
import org.fairshare.domain.Json;

/**
 * Puts an example food bank in through the gateway, as any integrator would. Each step can be
 * repeated.
 */
final class ExampleClient {
  private static final int CONFLICT = 409;

  private final LocalHttp http;
  private final String banks;
  private final String token;
  private final JsonNode example;
  private final Set<String> reported = new HashSet<>();

  /** The resource is JSON, with the food bank under "bank". */
  ExampleClient(LocalHttp http, URI gateway, String token, String resource) throws IOException {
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
    return Json.read(http.send(request(inBank("schedules"))).body(), JsonNode.class)
        .required("items")
        .valueStream()
        .allMatch(schedule -> schedule.has("finishedAt"));
  }

  /** Whether each of its runs has come all the way to a report, or has given way to a newer one. */
  boolean isPlanned() throws IOException, InterruptedException {
    for (JsonNode run :
        Json.read(http.send(request(inBank("runs"))).body(), JsonNode.class).required("items")) {
      String state = run.get("state").asText();
      if (state.equals("FAILED")) {
        throw new StackException(
            "The example could not be planned. " + run.path("reason").asText());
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
        && http.send(request(inBank("reports/runs/" + run + "/cost"))).statusCode() == 200) {
      reported.add(run);
    }
    return reported.contains(run);
  }

  private void write(String method, HttpRequest.Builder request, Object body)
      throws IOException, InterruptedException {
    HttpResponse<String> response =
        http.send(request.method(method, HttpRequest.BodyPublishers.ofString(body.toString())));
    // A conflict means that an earlier start got this far.
    if (response.statusCode() >= 300 && response.statusCode() != CONFLICT) {
      throw new StackException(
          "The example could not be loaded: "
              + response.uri()
              + " answered "
              + response.statusCode()
              + " "
              + response.body());
    }
  }

  private String inBank(String path) {
    return banks + "/" + example.at("/bank/id").asText() + "/" + path;
  }

  private HttpRequest.Builder request(String url) {
    return HttpRequest.newBuilder(URI.create(url)).header("Authorization", "Bearer " + token);
  }
}
