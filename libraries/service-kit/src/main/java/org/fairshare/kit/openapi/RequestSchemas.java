package org.fairshare.kit.openapi;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.fairshare.domain.input.Fields;
import org.jspecify.annotations.Nullable;

/** Finds the schemas that the bodies of requests use, however deeply. */
final class RequestSchemas {
  private final Map<String, Schema> all;
  private final Set<String> found = new HashSet<>();

  private RequestSchemas(Map<String, Schema> all) {
    this.all = all;
  }

  static Set<String> namesIn(OpenAPI document) {
    RequestSchemas search = new RequestSchemas(document.getComponents().getSchemas());
    document.getPaths().getPathItems().values().stream()
        .flatMap(path -> path.getOperations().values().stream())
        .filter(operation -> operation.getRequestBody() != null)
        .flatMap(operation -> bodyOf(operation).getMediaTypes().values().stream())
        .map(MediaType::getSchema)
        .forEach(search::visit);
    return search.found;
  }

  /**
   * A route that takes undescribed {@link Fields} takes a record in the shape in which it answers.
   */
  static Content bodyOf(Operation operation) {
    Content declared = operation.getRequestBody().getContent();
    boolean isUndescribed =
        declared.getMediaTypes().values().stream()
            .anyMatch(
                body ->
                    String.valueOf(body.getSchema().getRef())
                        .endsWith("/" + Fields.class.getSimpleName()));
    return isUndescribed
        ? operation.getResponses().getAPIResponses().values().iterator().next().getContent()
        : declared;
  }

  private void visit(@Nullable Schema schema) {
    if (schema == null) {
      return;
    }
    if (schema.getRef() != null) {
      String name = schema.getRef().replaceFirst(".*/", "");
      if (found.add(name)) {
        visit(all.get(name));
      }
    }
    visit(schema.getItems());
    visit(schema.getAdditionalPropertiesSchema());
    Stream.ofNullable(schema.getProperties())
        .flatMap(properties -> properties.values().stream())
        .forEach(this::visit);
  }
}
