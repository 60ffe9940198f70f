package org.fairshare.report.history;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.domain.Tally;
import org.fairshare.domain.programs.Pool;
import org.fairshare.domain.programs.SplitPounds;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.report.agencies.MonthAllocation;
import org.fairshare.report.facts.Bank;

/** One month's actual and planned pounds by agency, with some food types joined. */
final class AgencyMonthTotals {
  private final Tally actual = new Tally();
  private final Map<String, Double> planned = new HashMap<>();
  private final Map<String, Double> actualWhenPlanned = new HashMap<>();
  private boolean hasActuals;

  private AgencyMonthTotals() {}

  static AgencyMonthTotals of(Bank bank, YearMonth month, List<FoodType> foodTypes) {
    AgencyMonthTotals totals = new AgencyMonthTotals();
    foodTypes.forEach(type -> totals.add(bank, new Period(month, type)));
    return totals;
  }

  /** A month whose distributions name no agency is unknown, not zero. */
  boolean hasActuals() {
    return hasActuals;
  }

  Optional<Double> actualOf(String agency) {
    return hasActuals ? Optional.of(actual.of(agency)) : Optional.empty();
  }

  Optional<Double> plannedFor(String agency) {
    return Optional.ofNullable(planned.get(agency));
  }

  Optional<Double> actualWhenPlannedOf(String agency) {
    return Optional.ofNullable(actualWhenPlanned.get(agency));
  }

  private void add(Bank bank, Period period) {
    SplitPounds all = bank.agencyPoundsIn(period);
    hasActuals |= all.hasEntries();
    all.of(Pool.counted(bank.programs())).forEach(actual::add);
    Map<String, Double> had = all.of(Pool.hauled(bank.programs()));
    if (bank.planFor(period).filter(Bank.MonthPlan::isYardstick).isEmpty()) {
      return;
    }
    MonthAllocation.limitsIn(bank, period)
        .forEach(
            (agency, pounds) -> {
              planned.merge(agency, (double) pounds, Double::sum);
              actualWhenPlanned.merge(agency, had.getOrDefault(agency, 0.0), Double::sum);
            });
  }
}
