package org.fairshare.kit.openapi;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;
import org.jboss.resteasy.reactive.ResponseStatus;

/**
 * Gives each route in the OpenAPI document its {@code @ResponseStatus}, which the generator does
 * not read.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class RouteStatuses implements OASFilter {
  /** By the generator's id for a route, such as RunResource_create. */
  private final Map<String, Response.Status> statuses = new HashMap<>();

  public RouteStatuses(IndexView index) {
    for (AnnotationInstance status : index.getAnnotations(ResponseStatus.class)) {
      MethodInfo route = status.target().asMethod();
      Stream.concat(
              Stream.of(route.declaringClass()),
              index.getAllKnownSubclasses(route.declaringClass().name()).stream())
          .forEach(
              resource ->
                  statuses.put(
                      resource.simpleName() + "_" + route.name(),
                      Response.Status.fromStatusCode(status.value().asInt())));
    }
  }

  @Override
  public Operation filterOperation(Operation operation) {
    Response.Status status = statuses.get(operation.getOperationId());
    APIResponses responses = operation.getResponses();
    if (status != null && responses.hasAPIResponse("200")) {
      responses
          .addAPIResponse(
              Integer.toString(status.getStatusCode()),
              responses.getAPIResponse("200").description(status.getReasonPhrase()))
          .removeAPIResponse("200");
    }
    return operation;
  }
}
