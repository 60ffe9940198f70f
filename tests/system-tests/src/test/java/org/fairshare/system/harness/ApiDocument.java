package org.fairshare.system.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;

/** The OpenAPI document that the product serves. */
public record ApiDocument(ObjectNode json) {
  private static final String JSON_SCHEMA = "/content/application~1json/schema";

  public static ApiDocument of(Api api) {
    return new ApiDocument((ObjectNode) Bank.expect(200, api.request().get("/api/openapi.json")));
  }

  /** Where an answer to a GET of this path is not what the document promises. */
  public List<String> departuresOf(String path, JsonNode answer) {
    ObjectNode schema =
        json.get("paths")
            .required(path)
            .requiredAt("/get/responses/200/content/application~1json/schema")
            .deepCopy();
    schema.set("components", json.get("components"));
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
        .getSchema(schema)
        .validate(answer)
        .stream()
        .map(ValidationMessage::getMessage)
        .toList();
  }

  /**
   * What a program can rely on, for each route: each parameter and each field by its path, with its
   * type, and whether an answer always has it. Schemas' names play no part.
   */
  public Map<String, Set<String>> promises() {
    return byRoute(
        (operation, found) -> {
          operation
              .path("parameters")
              .forEach(parameter -> found.add("parameter " + parameter.get("name").asText()));
          walk(
              operation.at("/requestBody" + JSON_SCHEMA),
              "takes ",
              Set.of(),
              found,
              (path, isRequired) -> {});
          operation
              .get("responses")
              .forEachEntry(
                  (status, answer) -> {
                    if (!status.equals("default")) {
                      walk(
                          answer.at(JSON_SCHEMA),
                          status + " ",
                          Set.of(),
                          found,
                          (path, isRequired) -> {
                            if (isRequired) {
                              found.add(path + " always");
                            }
                          });
                    }
                  });
        });
  }

  /** For each route, the parameters and the fields that a request cannot leave out. */
  public Map<String, Set<String>> demands() {
    return byRoute(
        (operation, found) -> {
          operation
              .path("parameters")
              .valueStream()
              .filter(parameter -> parameter.path("required").asBoolean())
              .forEach(parameter -> found.add("parameter " + parameter.get("name").asText()));
          walk(
              operation.at("/requestBody" + JSON_SCHEMA),
              "takes ",
              Set.of(),
              new HashSet<>(),
              (path, isRequired) -> {
                if (isRequired) {
                  found.add(path);
                }
              });
        });
  }

  private Map<String, Set<String>> byRoute(BiConsumer<JsonNode, Set<String>> describe) {
    Map<String, Set<String>> routes = new TreeMap<>();
    json.get("paths")
        .forEachEntry(
            (path, methods) ->
                methods.forEachEntry(
                    (method, operation) ->
                        describe.accept(
                            operation,
                            routes.computeIfAbsent(
                                method + " " + path, route -> new TreeSet<>()))));
    return routes;
  }

  private void walk(
      JsonNode schema,
      String path,
      Set<String> within,
      Set<String> types,
      BiConsumer<String, Boolean> onField) {
    String reference = schema.path("$ref").asText();
    if (!reference.isEmpty() && !within.contains(reference)) {
      Set<String> deeper = new HashSet<>(within);
      deeper.add(reference);
      walk(json.at(reference.substring(1)), path, deeper, types, onField);
    }
    if (schema.path("type").isTextual() && !schema.get("type").asText().equals("null")) {
      types.add(path + " " + schema.get("type").asText());
    }
    schema.path("anyOf").forEach(choice -> walk(choice, path, within, types, onField));
    Stream.of("items", "additionalProperties")
        .filter(schema::has)
        .forEach(part -> walk(schema.get(part), path, within, types, onField));
    schema
        .path("properties")
        .forEachEntry(
            (name, field) -> {
              onField.accept(
                  path + "/" + name,
                  schema
                      .path("required")
                      .valueStream()
                      .anyMatch(required -> required.asText().equals(name)));
              walk(field, path + "/" + name, within, types, onField);
            });
  }
}
