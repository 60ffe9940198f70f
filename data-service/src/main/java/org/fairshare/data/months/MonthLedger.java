package org.fairshare.data.months;

import java.util.List;
import java.util.Map;
import org.fairshare.data.ledger.BranchMovement;
import org.jspecify.annotations.Nullable;

/**
 * The entries that say where a month's food stands.
 *
 * @param movements of the month and the twelve before it, in order
 * @param received by county or source, in the month
 * @param distributed by county, in the month; empty if the scenario is for all of the month
 * @param leftByLastPlan by branch, for a month that has not begun; else null
 */
record MonthLedger(
    List<BranchMovement> movements,
    Map<String, Double> received,
    Map<String, Double> distributed,
    @Nullable Map<String, Double> leftByLastPlan) {

  boolean isMidMonth() {
    return !distributed.isEmpty();
  }
}
