package org.fairshare.data.records.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class PartMonthsTest {
  private static final YearMonth DECEMBER = YearMonth.of(2026, 12);
  private static final YearMonth JANUARY = YearMonth.of(2027, 1);

  private final NavigableMap<LocalDate, Double> ledger = new TreeMap<>();
  private int monthsSummed;

  private void post(String first, String last, double pounds, Predicate<LocalDate> on) {
    LocalDate.parse(first)
        .datesUntil(LocalDate.parse(last).plusDays(1))
        .filter(on)
        .forEach(day -> ledger.put(day, pounds));
  }

  private void daily(String first, String last) {
    post(first, last, 1_000, day -> true);
  }

  private Set<YearMonth> partsIn(YearMonth current) {
    return PartMonths.find(
        new LedgerDays() {
          @Override
          public Optional<LocalDate> findLastUpTo(LocalDate day) {
            return Optional.ofNullable(ledger.floorKey(day));
          }

          @Override
          public Optional<LocalDate> findFirstFrom(LocalDate day) {
            return Optional.ofNullable(ledger.ceilingKey(day));
          }

          @Override
          public NavigableMap<Integer, Double> poundsIn(YearMonth month) {
            monthsSummed++;
            NavigableMap<Integer, Double> days = new TreeMap<>();
            ledger
                .subMap(month.atDay(1), true, month.atEndOfMonth(), true)
                .forEach((day, pounds) -> days.put(day.getDayOfMonth(), pounds));
            return days;
          }
        },
        current);
  }

  @Test
  void aLedgerThatEndsOnTheFifthHasAPartMonthOnceThatHasEnded() {
    daily("2026-01-01", "2026-12-05");

    assertThat(partsIn(DECEMBER)).isEmpty();
    assertThat(partsIn(JANUARY)).containsExactly(DECEMBER);
    assertThat(partsIn(JANUARY.plusMonths(6))).containsExactly(DECEMBER);
  }

  @Test
  void anEntryTypedLaterDoesNotHideIt() {
    daily("2026-01-01", "2026-12-05");
    daily("2027-01-12", "2027-01-12");

    assertThat(partsIn(JANUARY)).containsExactly(DECEMBER);
    assertThat(partsIn(JANUARY.plusMonths(1))).containsExactlyInAnyOrder(DECEMBER, JANUARY);
  }

  @Test
  void anExportOfTheLast365DaysHasOneAtEachEnd() {
    daily("2025-12-18", "2026-12-17");

    assertThat(partsIn(JANUARY)).containsExactlyInAnyOrder(DECEMBER.minusYears(1), DECEMBER);
  }

  @Test
  void monthsThatEndOnThe28thAreWholeWithoutBeingSummed() {
    post("2026-01-01", "2026-12-31", 1_000, day -> day.getDayOfMonth() <= 28);

    assertThat(partsIn(JANUARY)).isEmpty();
    assertThat(monthsSummed).isZero();
  }

  @Test
  void monthlyTotalsAreWhole() {
    for (Set<Integer> dates : Set.of(Set.of(1), Set.of(10), Set.of(15), Set.of(10, 20))) {
      ledger.clear();
      post("2026-01-01", "2026-12-31", 30_000, day -> dates.contains(day.getDayOfMonth()));

      assertThat(partsIn(JANUARY)).as("dated %s", dates).isEmpty();
    }
  }

  @Test
  void aMonthlyTotalAfterDailyEntriesIsWhole() {
    daily("2026-01-01", "2026-11-30");
    ledger.put(DECEMBER.atDay(1), 29_000.0);

    assertThat(partsIn(JANUARY)).isEmpty();
  }

  @Test
  void aWeeklyLedgerIsWholeUntilItLacksAWeek() {
    post("2025-01-01", "2026-12-31", 7_000, day -> day.getDayOfWeek() == DayOfWeek.MONDAY);
    for (int ago = 0; ago < 20; ago++) {
      assertThat(partsIn(JANUARY.minusMonths(ago))).isEmpty();
    }

    ledger.pollLastEntry();

    assertThat(partsIn(JANUARY)).containsExactly(DECEMBER);
  }

  @Test
  void daysThatUsuallyMoveLittleAreNotMissed() {
    post("2026-01-01", "2026-11-30", 10, day -> true);
    post("2026-01-01", "2026-12-31", 1_000, day -> day.getDayOfMonth() <= 20);

    assertThat(partsIn(JANUARY)).isEmpty();
  }

  @Test
  void withNoOtherMonthThereIsNoHabitToGoBy() {
    assertThat(partsIn(JANUARY)).isEmpty();

    daily("2026-12-10", "2026-12-15");

    assertThat(partsIn(JANUARY)).isEmpty();
  }
}
