package org.fairshare.report.facts;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.plan.PlanStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The data service, asked with the caller's own token. */
@RegisterRestClient(configKey = "data-service")
@Path("/api/banks/{bank}")
public interface DataServiceClient {
  record Status(RunState state, @Nullable PlanStatus planStatus) {}

  @GET
  JsonNode bank(@RestHeader(HttpHeaders.AUTHORIZATION) String authorization, @RestPath String bank);

  @GET
  @Path("/runs/{id}")
  Status run(
      @RestHeader(HttpHeaders.AUTHORIZATION) String authorization,
      @RestPath String bank,
      @RestPath UUID id);

  @GET
  @Path("/studies/{id}")
  Status study(
      @RestHeader(HttpHeaders.AUTHORIZATION) String authorization,
      @RestPath String bank,
      @RestPath UUID id);
}
