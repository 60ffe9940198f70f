package org.fairshare.data.runs;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.data.support.Where;
import org.fairshare.domain.Json;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.kit.http.Ids;
import org.fairshare.kit.http.Refusal;

/** Stores and finds runs. */
@ApplicationScoped
public class Runs implements PanacheRepositoryBase<Run, UUID> {
  public Scenario scenarioOf(Run run) {
    return Json.read(documentsOf(run).scenario, Scenario.class);
  }

  /** Empty if the food bank had no active agency, or the run has no month. */
  Optional<Roster> rosterOf(Run run) {
    return Optional.ofNullable(documentsOf(run).roster).map(json -> Json.read(json, Roster.class));
  }

  public Event.SolveRequested requestOf(Run run) {
    return new Event.SolveRequested(run.attempt(), scenarioOf(run), run.limits());
  }

  public Optional<Plan> planOf(Run run) {
    return Optional.ofNullable(documentsOf(run).plan).map(json -> Json.read(json, Plan.class));
  }

  public Optional<Run> latestSucceeded(String bank, Period period) {
    return newestFirst(ofRecords(bank, period).and("state = ?", RunState.SUCCEEDED))
        .firstResultOptional();
  }

  /** The month's newest own run, in whatever state. */
  public Optional<Run> newest(String bank, Period period) {
    return newestFirst(ofRecords(bank, period)).firstResultOptional();
  }

  /** The months from {@code first} on that have a run of their own. */
  public List<YearMonth> plannedMonths(String bank, FoodType foodType, YearMonth first) {
    return getSession()
        .createSelectionQuery(
            "select distinct r.month from Run r where bank = ?1 and foodType = ?2 and r.month >= ?3"
                + " and not whatIf",
            YearMonth.class)
        .setParameter(1, bank)
        .setParameter(2, foodType)
        .setParameter(3, first)
        .list();
  }

  /** The month's own runs that wait in the queue, locked. */
  List<Run> waiting(String bank, Period period) {
    return newestFirst(ofRecords(bank, period).and("state = ? and solver is null", RunState.QUEUED))
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .list();
  }

  /** The month's own runs that are queued or running, newest first. */
  public List<Run> unfinished(String bank, Period period) {
    return newestFirst(
            ofRecords(bank, period).and("state in ?", List.of(RunState.QUEUED, RunState.RUNNING)))
        .list();
  }

  /** The run that was approved last. */
  public Optional<Run> approved(String bank, Period period) {
    return of(bank, period)
        .and("approvedAt is not null")
        .findIn(this, Sort.descending("approvedAt"))
        .firstResultOptional();
  }

  /**
   * A run of the same scenario that another solve could not be expected to better: it has as close
   * a proof, or it ran out of as much time.
   */
  public Optional<Run> solvedAsWellAs(String bank, RunInput input) {
    return newestFirst(
            Where.bank(bank)
                .and("fingerprint = ?", input.fingerprint())
                .and("state = ?", RunState.SUCCEEDED))
        .list()
        .stream()
        .filter(run -> run.meets(input.limits()))
        .findFirst();
  }

  public List<Run> lockUnfinishedOf(UUID study) {
    return find("studyId = ?1 and finishedAt is null", Sort.by("id"), study)
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .list();
  }

  public List<RunState> statesOf(List<UUID> ids) {
    return getSession()
        .createSelectionQuery("select state from Run where id in ?1", RunState.class)
        .setParameter(1, ids)
        .list();
  }

  void add(Run run, RunInput input) {
    RunDocuments documents = new RunDocuments();
    documents.runId = run.id();
    documents.scenario = Json.write(input.scenario());
    documents.roster = input.roster().hasAgencies() ? Json.write(input.roster()) : null;
    persistAndFlush(run);
    getEntityManager().persist(documents);
  }

  void savePlan(Run run, Plan plan) {
    documentsOf(run).plan = Json.write(plan);
  }

  Optional<Run> lookUp(String bank, UUID id, LockModeType lock) {
    return find("bank = ?1 and id = ?2", bank, id).withLock(lock).singleResultOptional();
  }

  Run require(String bank, String id, LockModeType lock) {
    return Ids.uuid(id)
        .flatMap(uuid -> Ids.name(bank).flatMap(name -> lookUp(name, uuid, lock)))
        .orElseThrow(() -> Refusal.noSuch(bank, "run", id));
  }

  PanacheQuery<Run> newestFirst(Where where) {
    return where.findIn(this, Sort.descending("createdAt", "id"));
  }

  private RunDocuments documentsOf(Run run) {
    return getEntityManager().find(RunDocuments.class, run.id());
  }

  private static Where of(String bank, Period period) {
    return Where.bank(bank).and("month = ?", period.month()).and("foodType = ?", period.foodType());
  }

  private static Where ofRecords(String bank, Period period) {
    return of(bank, period).and("whatIf = ?", false);
  }
}
