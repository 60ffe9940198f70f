package org.fairshare.report.runs;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.fairshare.domain.plan.PlanStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The data service, asked with the caller's own token. */
@RegisterRestClient(configKey = "data-service")
public interface DataServiceClient {
  record RunStatus(String state, @Nullable PlanStatus planStatus) {}

  @GET
  @Path("/api/banks/{bank}/runs/{id}")
  RunStatus run(
      @RestHeader(HttpHeaders.AUTHORIZATION) String authorization,
      @RestPath String bank,
      @RestPath UUID id);
}
