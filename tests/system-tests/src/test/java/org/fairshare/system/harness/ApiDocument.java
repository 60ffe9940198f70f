package org.fairshare.system.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.util.List;
import org.fairshare.testing.api.Api;
import org.fairshare.testing.api.Bank;

/** The OpenAPI document that the product serves. */
public record ApiDocument(ObjectNode json) {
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
}
