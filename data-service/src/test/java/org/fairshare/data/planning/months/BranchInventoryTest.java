package org.fairshare.data.planning.months;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.data.records.ledger.BranchMovement;
import org.fairshare.data.records.ledger.BranchMovement.Kind;
import org.fairshare.domain.outlook.FoodStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** June 2020 at two branches, of which "a" has three quarters of the capacity. */
class BranchInventoryTest {
  /** Each movement is like "06-10 RECEIPT a 100", with "-" for no branch. */
  private static BranchInventory june(double carryOver, String... movements) {
    return BranchInventory.in(
        YearMonth.of(2020, 6),
        Stream.of(movements)
            .map(text -> text.split(" ", -1))
            .map(
                part ->
                    new BranchMovement(
                        LocalDate.parse("2020-" + part[0]),
                        Kind.valueOf(part[1]),
                        part[2].equals("-") ? null : part[2],
                        Double.parseDouble(part[3])))
            .toList(),
        Map.of("a", 0.75, "b", 0.25),
        new FoodStore(carryOver, 100_000, 0));
  }

  @Test
  void stockIsReceiptsLessDistributionsAndAnEntryWithNoBranchIsShared() {
    BranchInventory inventory =
        june(0, "06-02 RECEIPT a 100", "06-03 RECEIPT - 400", "06-04 DISTRIBUTION b 30");

    assertThat(inventory.stock()).containsOnly(entry("a", 400.0), entry("b", 70.0));
    assertThat(inventory.takenIn("b")).isEqualTo(100);
  }

  @Test
  void noMoreIsCarriedOverThanTheStorageHolds() {
    assertThat(june(0.9, "05-02 RECEIPT a 150000", "05-02 RECEIPT b 50000").opening())
        .containsOnly(entry("a", 75_000.0), entry("b", 25_000.0));
  }

  @Test
  void aTransferMovesStockAndAnAdjustmentUsesNoCapacity() {
    BranchInventory inventory =
        june(
            0,
            "06-02 RECEIPT a 100",
            "06-03 STOCK_CHANGE a -40",
            "06-03 STOCK_CHANGE b 40",
            "06-04 STOCK_CHANGE b 5");

    assertThat(inventory.stock()).containsOnly(entry("a", 60.0), entry("b", 45.0));
    assertThat(inventory.takenIn("b")).isZero();
  }

  @Test
  void aCountStandsInPlaceOfAllThatCameBefore() {
    BranchInventory inventory =
        june(0, "06-02 RECEIPT a 100", "06-10 COUNT a 60", "06-12 DISTRIBUTION a 10");

    assertThat(inventory.stock()).containsOnly(entry("a", 50.0));
    assertThat(inventory.opening()).isEmpty();
  }

  @Test
  void whatABranchShipsPastItsStockComesFromThoseThatWereNotCounted() {
    assertThat(june(0, "06-02 RECEIPT a 100", "06-03 DISTRIBUTION b 40").stock())
        .containsOnly(entry("a", 60.0), entry("b", 0.0));

    BranchInventory counted = june(0, "06-10 COUNT a 100", "06-11 DISTRIBUTION b 40");
    assertThat(counted.stock()).containsEntry("a", 100.0);
    assertThat(counted.unexplained()).isEqualTo(40);
  }

  @Test
  void onlyTheShareThatKeepsOpensEachNextMonth() {
    assertThat(june(0.5, "04-20 RECEIPT a 800").opening()).containsOnly(entry("a", 200.0));
  }

  @ParameterizedTest
  @CsvSource({"05-31, 300", "05-25, 300", "05-24, 150", "06-07, 200", "06-08, 0"})
  void aCountNearTheTurnOfTheMonthOpensItInFull(String day, double opening) {
    String count = day + " COUNT a 300";
    String receipt = "06-01 RECEIPT a 100";

    BranchInventory inventory =
        day.startsWith("05") ? june(0.5, count, receipt) : june(0.5, receipt, count);

    assertThat(inventory.opening().getOrDefault("a", 0.0)).isEqualTo(opening);
  }
}
