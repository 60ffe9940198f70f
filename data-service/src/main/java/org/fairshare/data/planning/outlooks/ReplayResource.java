package org.fairshare.data.planning.outlooks;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.outlook.Replay;
import org.fairshare.domain.outlook.ReplayProblem;
import org.fairshare.kit.http.Ids;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks/{bank}/replays")
@Tag(name = "Replays")
public class ReplayResource extends OutlookRunResource<ReplayProblem, Replay> {
  private final Replays replays;

  ReplayResource(OutlookRuns runs, Replays replays) {
    super(runs, SolveKind.REPLAY);
    this.replays = replays;
  }

  @POST
  @ResponseStatus(202)
  @Operation(
      summary = "Ask for a replay of the last twelve months",
      description = "422 if none of them can be replayed.")
  @Transactional(Transactional.TxType.NOT_SUPPORTED)
  public OutlookView create(@RestPath String bank) {
    return replays.ask(bank, author());
  }

  @Override
  protected OutlookRun requireFrozen(String bank, String id) {
    Ids.uuid(id).ifPresent(uuid -> Ids.name(bank).ifPresent(name -> replays.freezeNow(name, uuid)));
    return require(bank, id);
  }
}
