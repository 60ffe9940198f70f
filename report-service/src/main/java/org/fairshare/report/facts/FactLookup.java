package org.fairshare.report.facts;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.StudyPoint;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Ids;
import org.fairshare.kit.http.Refusal;

/**
 * Finds what a report is about, or says why there is no report. The request must have opened its
 * food bank with {@link Banks}, so that the facts are up to date.
 */
@ApplicationScoped
public class FactLookup {
  private final Facts facts;
  private final DataServiceClient dataService;
  private final CatchUps catchUps;

  FactLookup(Facts facts, @RestClient DataServiceClient dataService, CatchUps catchUps) {
    this.facts = facts;
    this.dataService = dataService;
    this.catchUps = catchUps;
  }

  /** A run that has a plan, be it an infeasible one. */
  public Fact.RunSolved run(String bank, String id) {
    UUID runId = Ids.uuid(id).orElseThrow(() -> Refusal.noSuch(bank, "run", id));
    return facts.one(bank, Fact.RunSolved.class, runId).orElseGet(() -> unsolved(bank, runId));
  }

  public Fact.StudyPlanned study(String bank, String id) {
    return Ids.uuid(id)
        .flatMap(study -> facts.one(bank, Fact.StudyPlanned.class, study))
        .orElseThrow(() -> Refusal.noSuch(bank, "study", id));
  }

  public List<Fact.RunEnded> endedPoints(Fact.StudyPlanned study) {
    List<UUID> runs = study.points().stream().map(StudyPoint::runId).distinct().toList();
    return facts.on(study.bank(), Fact.RunEnded.class, runs);
  }

  /** Whether the records now call for other plans than those that stand. No fact says so. */
  public List<DataServiceClient.PlanState> standingOf(String bank, YearMonth month) {
    return DelegatedReads.read(
            bank, Banks.noSuch(bank), name -> dataService.month(name, month.toString()))
        .foodTypes();
  }

  /** No fact tells of a run until it ends, which this one may have done a moment ago. */
  private Fact.RunSolved unsolved(String bank, UUID id) {
    DataServiceClient.Status run =
        DelegatedReads.read(bank, "run", id.toString(), dataService::run);
    Optional<Fact.RunSolved> solved = Optional.empty();
    if (run.state().isFinal()) {
      if (run.planStatus() == null) {
        throw new Refusal(
            ErrorCode.NO_PLAN, "The run is " + run.state() + " and has no plan to report on.");
      }
      catchUps.require(bank);
      solved = facts.one(bank, Fact.RunSolved.class, id);
    }
    return solved.orElseThrow(
        () ->
            new Refusal(
                ErrorCode.NOT_READY,
                "The run is "
                    + run.state()
                    + ", and its report is not there yet. Ask again shortly."));
  }
}
