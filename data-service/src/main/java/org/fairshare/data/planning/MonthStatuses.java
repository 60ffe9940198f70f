package org.fairshare.data.planning;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.fairshare.data.banks.FoodBank;
import org.fairshare.data.ledger.Period;
import org.fairshare.data.months.Months;
import org.fairshare.data.runs.Run;
import org.fairshare.data.runs.Runs;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;

/** Sets a month's runs beside what its records say now. */
@Singleton
class MonthStatuses {
  private final Months months;
  private final Runs runs;

  MonthStatuses(Months months, Runs runs) {
    this.months = months;
    this.runs = runs;
  }

  MonthStatus of(FoodBank bank, Period period) {
    String fingerprint = "";
    List<Problem> problems = List.of();
    try {
      fingerprint = Run.fingerprintOf(months.scenario(bank, period));
    } catch (InvalidInputException incomplete) {
      problems = incomplete.problems();
    }
    Optional<Run> latest = runs.latestSucceeded(bank.id(), period);
    return new MonthStatus(
        period.month(),
        period.foodType(),
        latest.map(Run::id).orElse(null),
        runs.unfinished(bank.id(), period).stream().findFirst().map(Run::id).orElse(null),
        runs.approved(bank.id(), period).map(Run::id).orElse(null),
        latest.isPresent() && !latest.get().fingerprint().equals(fingerprint),
        problems);
  }
}
