package org.fairshare.data.planning.replanning;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.planning.months.Months;
import org.fairshare.data.planning.months.OwnScenarios;
import org.fairshare.data.planning.runs.Run;
import org.fairshare.data.planning.runs.RunInput;
import org.fairshare.data.planning.runs.Runs;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.plan.PlanChanges;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;

/** Sets a month's runs beside what its records say now. */
@Singleton
class MonthStatuses {
  private final Months months;
  private final OwnScenarios own;
  private final Runs runs;

  MonthStatuses(Months months, OwnScenarios own, Runs runs) {
    this.months = months;
    this.own = own;
    this.runs = runs;
  }

  MonthStatus of(FoodBank bank, Period period) {
    MonthInput now = MonthInput.of(months.in(bank, period.month()), own, bank, period);
    Optional<String> fingerprint = now.input().map(RunInput::fingerprint);
    Optional<Run> latest = runs.latestSucceeded(bank.id(), period);
    Optional<Run> approved = runs.approved(bank.id(), period);
    return new MonthStatus(
        period.month(),
        period.foodType(),
        latest.map(Run::id).orElse(null),
        runs.unfinished(bank.id(), period).stream().findFirst().map(Run::id).orElse(null),
        approved.map(Run::id).orElse(null),
        latest.isPresent() && !latest.map(Run::fingerprint).equals(fingerprint),
        now.input()
            .map(
                input ->
                    obstacleTo(
                            input.scenario(),
                            fingerprint.orElseThrow(),
                            runs.newest(bank.id(), period))
                        .stream()
                        .toList())
            .orElse(now.problems()),
        approved
            .flatMap(
                old -> latest.filter(run -> run.isNewerThan(old)).flatMap(run -> changes(old, run)))
            .orElse(null));
  }

  /** Why a month whose records are complete still has no plan. */
  private static Optional<Problem> obstacleTo(
      Scenario scenario, String fingerprint, Optional<Run> newest) {
    if (newest.isEmpty() && !scenario.hasFoodInTheMonth()) {
      return Optional.of(
          new Problem(
              "donations",
              null,
              "are missing for this month and food type",
              "Record its donations or pledges."));
    }
    return newest.filter(run -> run.fingerprint().equals(fingerprint)).flatMap(Run::obstacle);
  }

  private Optional<PlanChanges> changes(Run approved, Run latest) {
    return runs.planOf(latest)
        .filter(plan -> plan.status() != PlanStatus.INFEASIBLE)
        .map(
            plan ->
                PlanChanges.between(
                    runs.scenarioOf(approved),
                    runs.planOf(approved).orElseThrow(),
                    runs.scenarioOf(latest),
                    plan));
  }
}
