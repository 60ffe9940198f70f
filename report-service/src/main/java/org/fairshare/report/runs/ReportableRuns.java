package org.fairshare.report.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.kit.http.Ids;
import org.fairshare.kit.http.Refusal;
import org.fairshare.report.solutions.SolvedRuns;

/** Finds the run to report on, or says why there is no report. */
@ApplicationScoped
class ReportableRuns {
  private final SolvedRuns solved;
  private final DataServiceClient dataService;
  private final JsonWebToken caller;

  ReportableRuns(
      SolvedRuns solved, @RestClient DataServiceClient dataService, JsonWebToken caller) {
    this.solved = solved;
    this.dataService = dataService;
    this.caller = caller;
  }

  Event.RunSolved require(String bank, String id) {
    UUID runId =
        Ids.name(bank).flatMap(name -> Ids.uuid(id)).orElseThrow(() -> noSuchRun(bank, id));
    Event.RunSolved run = solved.lookUp(bank, runId).orElseThrow(() -> explainAbsence(bank, runId));
    if (run.plan().status() == PlanStatus.INFEASIBLE) {
      throw Refusal.conflict("The run is infeasible, so it has no report. " + run.plan().reason());
    }
    return run;
  }

  /** Events alone cannot tell a run that is on its way from one that does not exist. */
  private Refusal explainAbsence(String bank, UUID id) {
    try {
      DataServiceClient.RunStatus run = dataService.run("Bearer " + caller.getRawToken(), bank, id);
      boolean endedWithNoPlan =
          Set.of("FAILED", "CANCELLED").contains(run.state()) && run.planStatus() == null;
      return Refusal.conflict(
          "The run is "
              + run.state()
              + (endedWithNoPlan
                  ? " and has no plan to report on."
                  : ", and its report is not there yet. Ask again shortly."));
    } catch (WebApplicationException | ProcessingException e) {
      return e instanceof WebApplicationException answer && answer.getResponse().getStatus() == 404
          ? noSuchRun(bank, id.toString())
          : Refusal.unavailable(
              "There is no report yet, and the data service cannot say why. Try again shortly.");
    }
  }

  private static Refusal noSuchRun(String bank, String id) {
    return Refusal.notFound("The food bank \"" + bank + "\" has no run \"" + id + "\".");
  }
}
