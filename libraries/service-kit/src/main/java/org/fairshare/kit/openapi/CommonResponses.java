package org.fairshare.kit.openapi;

import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.fairshare.kit.http.ProblemDocument;

/** Adds what every route shares to a service's OpenAPI document: its errors, and a unique name. */
public class CommonResponses implements OASFilter {

  @Override
  public void filterOpenAPI(OpenAPI document) {
    document.getPaths().getPathItems().values().stream()
        .flatMap(path -> path.getOperations().values().stream())
        .forEach(CommonResponses::complete);
    document.getPaths().getPathItems().forEach(RouteParameters::complete);
    List.of("Fields", "JsonNode", "JsonNodeType").forEach(document.getComponents()::removeSchema);
    SchemaNames.rename(document.getComponents());
  }

  @Override
  public Schema filterSchema(Schema schema) {
    return SchemaNames.withNewReference(schema);
  }

  private static void complete(Operation operation) {
    operation.setOperationId(nameOf(operation));

    Optional.ofNullable(operation.getRequestBody())
        .ifPresent(body -> body.setContent(RequestSchemas.bodyOf(operation)));
    describeFiles(operation);

    Schema problem = OASFactory.createSchema().ref("ProblemDocument");
    Content content =
        OASFactory.createContent()
            .addMediaType(ProblemDocument.MEDIA_TYPE, OASFactory.createMediaType().schema(problem));
    operation
        .getResponses()
        .setDefaultValue(OASFactory.createAPIResponse().description("An error").content(content));
  }

  /** The generator would give a file no type, or that of the JSON that its route offers too. */
  private static void describeFiles(Operation operation) {
    Optional.ofNullable(operation.getResponses().getAPIResponse("200"))
        .map(APIResponse::getContent)
        .ifPresent(
            content ->
                content
                    .getMediaTypes()
                    .forEach(
                        (type, body) -> {
                          if (!type.equals(MediaType.APPLICATION_JSON)
                              && !type.equals(MediaType.SERVER_SENT_EVENTS)) {
                            body.setSchema(
                                OASFactory.createSchema()
                                    .addType(Schema.SchemaType.STRING)
                                    .format("binary"));
                          }
                        }));
  }

  /** The tag and the method, as in countiesList, so that clients do not depend on class names. */
  private static String nameOf(Operation operation) {
    String method = operation.getOperationId().replaceFirst(".*_", "");
    return operation.getTags().get(0).toLowerCase(Locale.ROOT)
        + Character.toUpperCase(method.charAt(0))
        + method.substring(1);
  }
}
