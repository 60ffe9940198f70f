package org.fairshare.report.facts;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.annotation.RegisterClientHeaders;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.fairshare.domain.events.JournalPosition;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.plan.PlanStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The data service, asked with the caller's own token. */
@RegisterRestClient(configKey = "data-service")
@RegisterClientHeaders
public interface DataServiceClient {
  record Status(RunState state, @Nullable PlanStatus planStatus) {}

  record PlanState(
      @Nullable UUID standingRunId,
      @Nullable UUID newerRunId,
      boolean closed,
      boolean stale,
      List<Problem> problems) {}

  record MonthState(List<PlanState> foodTypes) {}

  @GET
  @Path("/internal/banks/{bank}/journal")
  JournalPosition journalEnd(@RestPath String bank);

  @GET
  @Path("/api/banks/{bank}/months/{month}")
  MonthState month(@RestPath String bank, @RestPath String month);

  @GET
  @Path("/api/banks/{bank}/runs/{id}")
  Status run(@RestPath String bank, @RestPath UUID id);
}
