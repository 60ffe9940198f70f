package org.fairshare.data.planning.outlooks;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.outlook.OutlookWorkings;
import org.fairshare.domain.outlook.Replay;
import org.fairshare.domain.outlook.ReplayProblem;
import org.fairshare.kit.openapi.CommonResponses;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks/{bank}/replays")
@Tag(name = "Replays")
@Produces(MediaType.APPLICATION_JSON)
@Transactional
public class ReplayResource {
  private static final SolveKind<ReplayProblem, Replay> KIND = SolveKind.REPLAY;

  private final FoodBanks banks;
  private final OutlookRuns runs;
  private final OutlookLifecycle lifecycle;
  private final OutlookRequests requests;

  ReplayResource(
      FoodBanks banks, OutlookRuns runs, OutlookLifecycle lifecycle, OutlookRequests requests) {
    this.banks = banks;
    this.runs = runs;
    this.lifecycle = lifecycle;
    this.requests = requests;
  }

  @POST
  @ResponseStatus(202)
  @Extension(name = CommonResponses.STATUS, value = "202")
  @Operation(
      summary = "Ask for a replay of the last twelve months",
      description = "422 if none of them can be replayed.")
  @Transactional(Transactional.TxType.NOT_SUPPORTED)
  public OutlookView create(@RestPath String bank) {
    return requests.replay(bank);
  }

  @GET
  @Operation(summary = "List the replays, newest first")
  public Page<OutlookView> list(@RestPath String bank, @BeanParam Paging paging) {
    return paging.of(runs.newestFirst(banks.require(bank).id(), KIND), OutlookRun::view);
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read a replay's state")
  public OutlookView read(@RestPath String bank, @RestPath String id) {
    return runs.require(bank, KIND, id).view();
  }

  @GET
  @Path("/{id}/problem")
  @Operation(
      summary = "Read a replay's frozen problem",
      description = "It has what was known in each month, and what really went out.")
  public ReplayProblem problem(@RestPath String bank, @RestPath String id) {
    return runs.problemOf(runs.require(bank, KIND, id), KIND);
  }

  @GET
  @Path("/{id}/answer")
  @Operation(summary = "Read a replay's answer", description = "409 while it has none.")
  public Replay answer(@RestPath String bank, @RestPath String id) {
    return runs.answerOf(runs.require(bank, KIND, id), KIND);
  }

  @GET
  @Path("/{id}/workings")
  @Operation(summary = "Read where a replay's figures came from")
  public OutlookWorkings workings(@RestPath String bank, @RestPath String id) {
    return runs.workingsOf(runs.require(bank, KIND, id));
  }

  @POST
  @Path("/{id}/cancel")
  @ResponseStatus(202)
  @Extension(name = CommonResponses.STATUS, value = "202")
  @Operation(summary = "Cancel a replay")
  public OutlookView cancel(@RestPath String bank, @RestPath String id) {
    return lifecycle.cancel(bank, KIND, id);
  }
}
