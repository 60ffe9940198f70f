package org.fairshare.data.planning.replanning;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.planning.months.Months;
import org.fairshare.data.planning.months.OwnScenarios;
import org.fairshare.data.planning.runs.Run;
import org.fairshare.data.planning.runs.RunInput;
import org.fairshare.data.planning.runs.Runs;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.plan.PlanChanges;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/** Sets a month's runs beside what its records say now. The caller holds a lock or a snapshot. */
@Singleton
public class MonthStatuses {
  /** All that a status depends on. */
  private record Key(
      String bank,
      long revision,
      LocalDate today,
      String solves,
      YearMonth month,
      List<FoodType> foodTypes) {}

  /** It changes whenever one of a food bank's solves is asked for, ends or is approved. */
  private static final String STATE_OF_THE_SOLVES =
      """
      select concat_ws(' ', count(*), count(finished_at), max(created_at),
        (select max(approved_at) from plan_run where bank = ?1))
      from task where bank = ?1
      """;

  /** Each open page asks every few seconds, and working a status out reads a year of the ledger. */
  private final Cache<Key, List<MonthStatus>> known =
      Caffeine.newBuilder().maximumSize(500).build();

  private final Months months;
  private final OwnScenarios own;
  private final Runs runs;
  private final Settings settings;
  private final Clock clock;

  MonthStatuses(Months months, OwnScenarios own, Runs runs, Settings settings, Clock clock) {
    this.months = months;
    this.own = own;
    this.runs = runs;
    this.settings = settings;
    this.clock = clock;
  }

  MonthStatus of(FoodBank bank, Period period) {
    return of(bank, period.month(), List.of(period.foodType())).get(0);
  }

  public List<MonthStatus> of(FoodBank bank, YearMonth month, List<FoodType> foodTypes) {
    SettingsDetails rules = settings.of(bank.id());
    LocalDate today = rules.dateAt(clock.instant());
    String solves = Sql.list(String.class, STATE_OF_THE_SOLVES, bank.id()).get(0);
    return known.get(
        new Key(bank.id(), bank.revision(), today, solves, month, foodTypes),
        key -> workOut(bank, rules, key));
  }

  private List<MonthStatus> workOut(FoodBank bank, SettingsDetails rules, Key asked) {
    YearMonth month = asked.month;
    Months.Month records = months.in(bank, month);
    // Once the month is over its records give another scenario, with nothing changed.
    Predicate<Run> isHistory =
        run ->
            month.atEndOfMonth().isBefore(asked.today)
                && !rules.hasEnded(month, run.task().createdAt());
    return asked.foodTypes.stream()
        .map(type -> of(bank, records, new Period(month, type), isHistory))
        .toList();
  }

  private MonthStatus of(
      FoodBank bank, Months.Month records, Period period, Predicate<Run> isHistory) {
    Optional<Run> latest = runs.latestSucceeded(bank.id(), period);
    Optional<Run> standing = runs.standing(bank.id(), period);
    Optional<Run> approved = standing.filter(run -> run.approvedAt().isPresent());
    boolean closed = standing.filter(isHistory).isPresent();
    Optional<Run> newer = approved.filter(run -> !closed).flatMap(runs::overtaking);
    Optional<MonthInput> now =
        latest.filter(isHistory).isPresent()
            ? Optional.empty()
            : Optional.of(MonthInput.of(records, own, bank, period));
    return new MonthStatus(
        period.month(),
        period.foodType(),
        latest.map(Run::id).orElse(null),
        runs.unfinished(bank.id(), period).stream().findFirst().map(Run::id).orElse(null),
        approved.map(Run::id).orElse(null),
        standing.map(Run::id).orElse(null),
        newer.map(Run::id).orElse(null),
        closed,
        now.isPresent()
            && latest.isPresent()
            && !latest.map(Run::fingerprint).equals(now.get().input().map(RunInput::fingerprint)),
        now.map(input -> problemsOf(input, runs.newest(bank.id(), period))).orElse(List.of()),
        newer.map(run -> changes(approved.orElseThrow(), run)).orElse(null));
  }

  private static List<Problem> problemsOf(MonthInput now, Optional<Run> newest) {
    return now.input()
        .map(input -> obstacleTo(input, newest).stream().toList())
        .orElse(now.problems());
  }

  /** Why a month whose records are complete still has no plan. */
  private static Optional<Problem> obstacleTo(RunInput input, Optional<Run> newest) {
    if (newest.isEmpty() && !input.scenario().hasFoodInTheMonth()) {
      return Optional.of(
          new Problem(
              "donations",
              null,
              "are missing for this month and food type",
              "Record its donations or pledges."));
    }
    return newest
        .filter(run -> run.obstacle().isPresent() && run.fingerprint().equals(input.fingerprint()))
        .flatMap(Run::obstacle);
  }

  private PlanChanges changes(Run approved, Run newer) {
    return PlanChanges.between(
        runs.scenarioOf(approved),
        runs.planOf(approved).orElseThrow(),
        runs.scenarioOf(newer),
        runs.planOf(newer).orElseThrow());
  }
}
