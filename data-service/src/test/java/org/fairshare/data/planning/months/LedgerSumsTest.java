package org.fairshare.data.planning.months;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.records.ledger.AgencyTotals;
import org.fairshare.data.records.ledger.BranchMovement;
import org.fairshare.data.records.ledger.LedgerTotals;
import org.fairshare.data.records.ledger.LedgerTotals.Flow;
import org.fairshare.data.records.ledger.OfProgram;
import org.fairshare.domain.programs.Pool;
import org.fairshare.domain.programs.SplitPounds;
import org.fairshare.domain.scenario.FoodType;
import org.junit.jupiter.api.Test;

class LedgerSumsTest {
  private static final YearMonth START = YearMonth.of(2020, 1);

  private final List<YearMonth> summed = new ArrayList<>();

  /** A made-up ledger, with nothing in any March. */
  private final LedgerTotals ledger =
      new LedgerTotals() {
        @Override
        public Map<YearMonth, SplitPounds> of(
            Flow flow, String bank, FoodType type, YearMonth first, YearMonth last) {
          return sum(first, last)
              .collect(
                  Collectors.toMap(
                      month -> month,
                      month ->
                          new SplitPounds(
                              Map.of(flow + " " + type, (double) month.getMonthValue()),
                              Map.of())));
        }

        @Override
        public List<OfProgram<BranchMovement>> movements(
            String bank, FoodType type, YearMonth first, YearMonth last) {
          return sum(first, last)
              .flatMap(month -> Stream.of(month.atDay(1), month.atEndOfMonth()))
              .map(
                  day ->
                      new OfProgram<>(
                          "tefap", new BranchMovement(day, BranchMovement.Kind.RECEIPT, "main", 5)))
              .toList();
        }
      };

  private final LedgerSums sums = new LedgerSums(ledger, new AgencyTotals(), "bank");

  private Stream<YearMonth> sum(YearMonth first, YearMonth last) {
    List<YearMonth> months =
        Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1)).toList();
    summed.addAll(months);
    return months.stream().filter(month -> month.getMonthValue() != 3);
  }

  @Test
  void twelveMonthsOfHistorySumEachMonthOnce() {
    for (int i = 0; i < 12; i++) {
      sums.of(Flow.RECEIVED, FoodType.DRY, START.plusMonths(i), START.plusMonths(i + 11));
    }

    assertThat(summed).hasSize(23).doesNotHaveDuplicates();
  }

  @Test
  void givesWhatTheLedgerDoesWhateverHasBeenAskedBefore() {
    for (int offset : List.of(5, 0, 9, 30, 20)) {
      YearMonth first = START.plusMonths(offset);
      YearMonth last = first.plusMonths(11);
      for (FoodType type : FoodType.values()) {
        assertThat(sums.movements(Pool.of("tefap"), type, first, last))
            .isEqualTo(
                ledger.movements("bank", type, first, last).stream().map(OfProgram::sum).toList());
        for (Flow flow : Flow.values()) {
          assertThat(sums.of(flow, type, first, last))
              .isEqualTo(ledger.of(flow, "bank", type, first, last));
        }
      }
    }
  }
}
