package org.fairshare.data.planning.months;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairshare.data.records.ledger.Arrival;
import org.fairshare.data.records.ledger.BranchMovement;
import org.jspecify.annotations.Nullable;

/**
 * The entries that say where a month's food stands.
 *
 * @param movements of the month and the twelve before it, in order
 * @param accounted those of the twelve whose entries show what became of their food
 * @param received by county or source, in the month
 * @param distributed by county, in the month; empty if the scenario is for all of the month
 * @param distributedToAgencies the same, by agency
 * @param leftByLastPlan by branch, for a month that has not begun; else null
 * @param arrivals of the month, and of the twelve months of history
 * @param through the last day that the ledger covers
 */
record MonthLedger(
    List<BranchMovement> movements,
    Set<YearMonth> accounted,
    Map<String, Double> received,
    Map<String, Double> distributed,
    Map<String, Double> distributedToAgencies,
    @Nullable Map<String, Double> leftByLastPlan,
    List<Arrival> arrivals,
    @Nullable LocalDate through) {

  boolean isMidMonth() {
    return !distributed.isEmpty();
  }

  /**
   * What the stock follows from. A month whose distributions are not on record would seem to have
   * kept all of its receipts, so only its counts are believed.
   */
  List<BranchMovement> stockMovementsTo(YearMonth month) {
    return movements.stream()
        .filter(
            movement -> {
              YearMonth of = YearMonth.from(movement.date());
              return of.equals(month)
                  || accounted.contains(of)
                  || movement.kind() == BranchMovement.Kind.COUNT;
            })
        .toList();
  }
}
