package org.fairshare.cli.up;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.fairshare.domain.Json;

/**
 * Loads the example through the gateway, as any integrator would. It can be repeated if cut off.
 */
final class ExampleFoodBank {
  private static final int CONFLICT = 409;
  private static final List<String> RECORDS =
      List.of("counties", "branches", "sources", "distances", "donations");

  private final LocalHttp http;
  private final String banks;
  private final String token;
  private final JsonNode example;

  ExampleFoodBank(LocalHttp http, URI gateway, String token) throws IOException {
    this.http = http;
    this.banks = gateway + "/api/banks";
    this.token = token;
    try (InputStream json =
        requireNonNull(getClass().getResourceAsStream("/example-food-bank.json"))) {
      example = Json.read(new String(json.readAllBytes(), UTF_8), JsonNode.class);
    }
  }

  void load() throws IOException, InterruptedException {
    write("POST", request(banks), example.get("bank"));
    write("PUT", request(inBank("settings")), example.get("settings"));
    for (String kind : RECORDS) {
      for (JsonNode entry : example.get(kind)) {
        write("POST", request(inBank(kind)), entry);
      }
    }
    write(
        "POST", request(inBank("imports/distributions")), MadeUpYear.csv(example.get("counties")));
    for (JsonNode run : example.get("runs")) {
      write(
          "POST",
          request(inBank("runs"))
              .header("Idempotency-Key", "example-" + run.get("foodType").asText()),
          run);
    }
  }

  /** Whether each of its runs has come all the way to a report. */
  boolean isPlanned() throws IOException, InterruptedException {
    for (JsonNode run :
        Json.read(http.send(request(inBank("runs"))).body(), JsonNode.class).required("items")) {
      if (run.get("state").asText().equals("FAILED")) {
        throw new StackException(
            "The example could not be planned. " + run.path("reason").asText());
      }
      if (http.send(request(inBank("reports/runs/" + run.get("id").asText() + "/cost")))
              .statusCode()
          != 200) {
        return false;
      }
    }
    return true;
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
