package org.fairshare.testing.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The routes of one food bank. A body given as text may use ' for ". */
public record Bank(Api api, String id) {
  public RequestSpecification request() {
    return api.request().basePath("/api/banks/" + id);
  }

  public JsonNode get(String path) {
    return expect(200, request().get(path));
  }

  public JsonNode post(int status, String path, Object body) {
    return expect(status, withBody(body).post(path));
  }

  public JsonNode put(int status, String path, Object body) {
    return expect(status, withBody(body).put(path));
  }

  /** The JSON is that of some settings, with no braces around it. */
  public void change(String settings) {
    put(
        200,
        "/settings",
        "{'version': %s, %s}".formatted(get("/settings").get("version"), settings));
  }

  /**
   * Asks for the paper's model: a full county holds the others back, nothing keeps, and miles are
   * straight.
   */
  public Bank onThePapersModel(double equityCap) {
    change(
        "'parameters': {'equityCap': %s, 'exemptFullCounties': false}, 'roadFactor': 1, 'carryOver': {'dry': 0, 'frozen': 0, 'refrigerated': 0}"
            .formatted(equityCap));
    return this;
  }

  public RequestSpecification withBody(Object body) {
    return request()
        .contentType("application/json")
        .body(body instanceof String text ? text.replace('\'', '"') : body);
  }

  /** Imports a file. The options are written like "dryRun=true". */
  public JsonNode upload(int status, String kind, byte[] file, String... options) {
    return expect(status, withFile(file, options).post("/imports/" + kind));
  }

  /** Starts an import, and returns its id. */
  public String startImport(String kind, String file, String... options) {
    return expect(202, withFile(file.getBytes(UTF_8), options).post("/imports/" + kind + "/start"))
        .get("id")
        .asText();
  }

  public JsonNode awaitImport(String id) {
    return awaitAt(
        "/started-imports/" + id, started -> !started.get("state").asText().equals("RUNNING"));
  }

  private RequestSpecification withFile(byte[] file, String... options) {
    RequestSpecification request = request().contentType("application/octet-stream").body(file);
    Stream.of(options)
        .map(option -> option.split("=", 2))
        .forEach(option -> request.queryParam(option[0], option[1]));
    return request;
  }

  public JsonNode upload(int status, String kind, String file, String... options) {
    return upload(status, kind, file.getBytes(UTF_8), options);
  }

  public JsonNode undo(int status, JsonNode report) {
    return post(status, "/imports/" + report.required("importId") + "/undo", "");
  }

  /** This food bank, as a program with a new key in this role has it. */
  public Bank as(String role) {
    return api.withKey(
            post(201, "/keys", Map.of("name", "A test", "role", role)).get("key").asText())
        .bank(id);
  }

  /** Asks for a run, and returns its id. */
  public String startRun(Object body) {
    return post(202, "/runs", body).get("id").asText();
  }

  /** Asks for a study, waits until it has succeeded, and returns its id. */
  public String finishStudy(Object body) {
    String study = post(202, "/studies", body).get("id").asText();
    awaitAt("/studies/" + study, json -> json.get("state").asText().equals("SUCCEEDED"));
    return study;
  }

  public JsonNode awaitRun(String run, String state) {
    return awaitAt("/runs/" + run, json -> json.get("state").asText().equals(state));
  }

  /** Polls until the path answers 200 with something that passes the test. */
  public JsonNode awaitAt(String path, Predicate<JsonNode> test) {
    return await()
        .alias(path)
        .until(
            () ->
                Optional.of(request().get(path))
                    .filter(response -> response.statusCode() == 200)
                    .map(response -> expect(200, response)),
            json -> json.filter(test).isPresent())
        .orElseThrow();
  }

  public JsonNode report(String run, String kind) {
    return awaitAt("/reports/runs/" + run + "/" + kind, json -> true);
  }

  /** The code of the problem that a request was refused with. */
  public static String codeOf(JsonNode problem) {
    return problem.required("code").asText();
  }

  public static JsonNode expect(int status, Response response) {
    assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
    if (status >= 400) {
      assertThat(response.contentType()).startsWith("application/problem+json");
    }
    try {
      return Api.JSON.readTree(response.asByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
