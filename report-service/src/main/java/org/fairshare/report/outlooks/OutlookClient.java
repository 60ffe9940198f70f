package org.fairshare.report.outlooks;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.annotation.RegisterClientHeaders;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.outlook.Outlook;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.OutlookWorkings;
import org.fairshare.domain.outlook.Replay;
import org.fairshare.domain.outlook.ReplayProblem;
import org.fairshare.domain.scenario.Period;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The data service's outlooks and replays. */
@RegisterRestClient(configKey = "documents")
@RegisterClientHeaders
@Path("/api/banks/{bank}")
public interface OutlookClient {
  record Standing(
      @Nullable UUID latestId, boolean stale, boolean steersTheMonth, List<Period> approvedApart) {}

  record Heading(UUID id, RunState state, @Nullable String whatIf, @Nullable UUID basedOn) {}

  record Headings(List<Heading> items) {}

  /** The newest first. */
  @GET
  @Path("/outlooks")
  Headings newest(@RestPath String bank);

  @GET
  @Path("/outlook")
  Standing standing(@RestPath String bank);

  @GET
  @Path("/outlooks/{id}")
  Heading heading(@RestPath String bank, @RestPath UUID id);

  @GET
  @Path("/outlooks/{id}/problem")
  OutlookProblem problem(@RestPath String bank, @RestPath UUID id);

  @GET
  @Path("/outlooks/{id}/answer")
  Outlook answer(@RestPath String bank, @RestPath UUID id);

  @GET
  @Path("/outlooks/{id}/workings")
  OutlookWorkings workings(@RestPath String bank, @RestPath UUID id);

  @GET
  @Path("/replays/{id}/problem")
  ReplayProblem replayProblem(@RestPath String bank, @RestPath UUID id);

  @GET
  @Path("/replays/{id}/answer")
  Replay replayAnswer(@RestPath String bank, @RestPath UUID id);

  @GET
  @Path("/replays/{id}/workings")
  OutlookWorkings replayWorkings(@RestPath String bank, @RestPath UUID id);
}
