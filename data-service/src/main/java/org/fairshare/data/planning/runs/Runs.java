package org.fairshare.data.planning.runs;

import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.data.core.documents.Documents;
import org.fairshare.data.core.queue.Solves;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.core.queue.Tasks;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.core.support.Where;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;

/** Stores and finds runs. */
@Singleton
public class Runs extends Solves<Run> {
  private final Tasks tasks;
  private final Documents documents;

  Runs(Tasks tasks, Documents documents) {
    super("run");
    this.tasks = tasks;
    this.documents = documents;
  }

  public Scenario scenarioOf(Run run) {
    return documents.read(run.bank(), run.task().input(), Scenario.class);
  }

  public Optional<Plan> planOf(Run run) {
    return run.task().result().map(hash -> documents.read(run.bank(), hash, Plan.class));
  }

  public Roster rosterOf(Run run) {
    return run.roster()
        .map(hash -> documents.read(run.bank(), hash, Roster.class))
        .orElse(Roster.EMPTY);
  }

  public Optional<Run> latestSucceeded(String bank, Period period) {
    return newestFirst(ofRecords(bank, period).and("task.state = ?", RunState.SUCCEEDED))
        .firstResultOptional();
  }

  /** The month's newest own run of this very input that succeeded. */
  public Optional<Run> succeededWith(String bank, Period period, String fingerprint) {
    return newestFirst(
            ofRecords(bank, period)
                .and("fingerprint = ?", fingerprint)
                .and("task.state = ?", RunState.SUCCEEDED))
        .firstResultOptional();
  }

  /** The newest run of this very input, be it a what-if, that has succeeded or is under way. */
  public Optional<Run> triedWith(String bank, RunInput input) {
    return newestFirst(
            Where.bank(bank)
                .and("fingerprint = ?", input.fingerprint())
                .and("task.state = ? or task.finishedAt is null", RunState.SUCCEEDED))
        .firstResultOptional();
  }

  /** Whether one of the food bank's own runs is unfinished, or has ended or been approved since. */
  public boolean hasNewsSince(String bank, Instant time) {
    return count(
            "bank = ?1 and ((not whatIf and (task.finishedAt is null or task.finishedAt > ?2)) or"
                + " approvedAt > ?2)",
            bank,
            time)
        > 0;
  }

  public Optional<Instant> lastOwnRunAt(String bank) {
    return newestFirst(Where.bank(bank).and("whatIf = ?", false))
        .firstResultOptional()
        .map(run -> run.task().createdAt());
  }

  /** The month's newest own run, in whatever state. */
  public Optional<Run> newest(String bank, Period period) {
    return newestFirst(ofRecords(bank, period)).firstResultOptional();
  }

  /** The months from {@code first} on that have a run of their own. */
  public List<YearMonth> plannedMonths(String bank, FoodType foodType, YearMonth first) {
    return Sql.select(
        YearMonth.class,
        "select distinct r.month from Run r where bank = ?1 and foodType = ?2 and r.month >= ?3"
            + " and not whatIf",
        bank,
        foodType,
        first);
  }

  /** The tasks of the month's own runs that wait in the queue with another fingerprint, locked. */
  List<Task> lockOutdated(String bank, Period period, String fingerprint) {
    return tasks.lockAll(
        "finishedAt is null and solver is null and id in (select r.id from Run r where r.bank = ?1"
            + " and r.month = ?2 and r.foodType = ?3 and not r.whatIf and r.fingerprint <> ?4)",
        bank,
        period.month(),
        period.foodType(),
        fingerprint);
  }

  /** The month's own runs that are queued or running, newest first. */
  public List<Run> unfinished(String bank, Period period) {
    return newestFirst(ofRecords(bank, period).and("task.finishedAt is null")).list();
  }

  /** The run that was approved last. */
  public Optional<Run> approved(String bank, Period period) {
    return of(bank, period)
        .and("approvedAt is not null")
        .findIn(this, Sort.descending("approvedAt"))
        .firstResultOptional();
  }

  /** The plan that stands for a month: the approved one, else the latest. */
  public Optional<Run> standing(String bank, Period period) {
    return approved(bank, period).or(() -> latestSucceeded(bank, period));
  }

  /** The month's latest plan, if it is newer than this one and really differs from it. */
  public Optional<Run> overtaking(Run run) {
    return run.period()
        .flatMap(period -> latestSucceeded(run.bank(), period))
        .filter(latest -> latest.isNewerThan(run) && latest.hasPlan() && run.hasPlan())
        .filter(latest -> frozen(latest).differsFrom(frozen(run)));
  }

  private FrozenPlan frozen(Run run) {
    return new FrozenPlan(scenarioOf(run), planOf(run).orElseThrow(), rosterOf(run));
  }

  RunView view(Run run) {
    return run.view(
        run.approvedAt().isPresent()
            && run.period()
                .flatMap(period -> approved(run.bank(), period))
                .filter(standing -> !standing.id().equals(run.id()))
                .isPresent());
  }

  /**
   * A run of the same scenario that another solve could not be expected to better: it has as close
   * a proof, or it ran out of as much time.
   */
  public Optional<Run> solvedAsWellAs(String bank, RunInput input) {
    return newestFirst(
            Where.bank(bank)
                .and("fingerprint = ?", input.fingerprint())
                .and("task.state = ?", RunState.SUCCEEDED))
        .list()
        .stream()
        .filter(run -> run.meets(input.limits()))
        .findFirst();
  }

  public List<Task> lockUnfinishedOf(UUID study) {
    return tasks.lockAll(
        "finishedAt is null and id in (select r.id from Run r where r.studyId = ?1)", study);
  }

  private static Where of(String bank, Period period) {
    return Where.bank(bank).and("month = ?", period.month()).and("foodType = ?", period.foodType());
  }

  private static Where ofRecords(String bank, Period period) {
    return of(bank, period).and("whatIf = ?", false);
  }
}
