package org.fairshare.data.records.ledger;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fairshare.domain.Figures;

/**
 * Finds the months at a ledger's two ends that it covers only in part. It goes by the food bank's
 * habit in the months beside them, since a ledger of monthly totals is whole with one day a month.
 */
final class PartMonths {
  private static final LocalDate BEFORE_ANY_ENTRY = LocalDate.of(1, 1, 1);

  /** A long weekend, or the days after the 28th. */
  private static final int MOST_IDLE_DAYS = 3;

  private static final int NEIGHBORS = 3;

  /** Days that usually move no more than this part of a month's pounds are not missed. */
  private static final double NEGLIGIBLE = 0.05;

  /** A month's only day is taken for its total if it has this part of another month's pounds. */
  private static final double MONTHLY_TOTAL = 0.75;

  private final LedgerDays days;
  private final YearMonth current;
  private final Map<YearMonth, NavigableMap<Integer, Double>> read = new HashMap<>();

  private PartMonths(LedgerDays days, YearMonth current) {
    this.days = days;
    this.current = current;
  }

  /** Among the months before {@code current}. */
  static Set<YearMonth> find(LedgerDays days, YearMonth current) {
    return new PartMonths(days, current).atBothEnds();
  }

  private Set<YearMonth> atBothEnds() {
    Set<YearMonth> parts = new HashSet<>();
    // An entry typed after an export's end makes a part-month of its own, and must not hide the
    // one in which the export ends.
    Optional<LocalDate> last = lastBefore(current);
    while (last.isPresent() && parts.size() < NEIGHBORS && stopsEarly(last.get())) {
      parts.add(YearMonth.from(last.get()));
      last = lastBefore(YearMonth.from(last.get()));
    }
    firstFrom(BEFORE_ANY_ENTRY).filter(this::startsLate).map(YearMonth::from).ifPresent(parts::add);
    return parts;
  }

  private boolean stopsEarly(LocalDate last) {
    return lacks(YearMonth.from(last), day -> day > last.getDayOfMonth(), this::lastBefore);
  }

  private boolean startsLate(LocalDate first) {
    return lacks(
        YearMonth.from(first),
        day -> day < first.getDayOfMonth(),
        month -> firstFrom(month.plusMonths(1).atDay(1)));
  }

  /** Most neighbors decide, and not all, since one of them may be a part-month too. */
  private boolean lacks(
      YearMonth month, IntPredicate missing, Function<YearMonth, Optional<LocalDate>> inward) {
    long missingDays = IntStream.rangeClosed(1, month.lengthOfMonth()).filter(missing).count();
    if (missingDays <= MOST_IDLE_DAYS) {
      return false;
    }
    List<NavigableMap<Integer, Double>> neighbors = neighbors(month, inward);
    long against =
        neighbors.stream()
            .filter(other -> other.size() > 1 && missingDays >= longestStep(other))
            .filter(other -> pounds(other, missing) > NEGLIGIBLE * Figures.sum(other.values()))
            .filter(other -> !isMonthlyTotal(poundsIn(month), other))
            .count();
    return 2 * against > neighbors.size();
  }

  private List<NavigableMap<Integer, Double>> neighbors(
      YearMonth month, Function<YearMonth, Optional<LocalDate>> inward) {
    List<NavigableMap<Integer, Double>> neighbors = new ArrayList<>();
    Optional<YearMonth> next = Optional.of(month);
    for (int i = 0; i < NEIGHBORS; i++) {
      next = next.flatMap(inward).map(YearMonth::from);
      next.map(this::poundsIn).ifPresent(neighbors::add);
    }
    return neighbors;
  }

  /** A ledger that is posted each Monday may have six idle days at either end of a whole month. */
  private static int longestStep(NavigableMap<Integer, Double> month) {
    List<Integer> busy = List.copyOf(month.keySet());
    int longest = 0;
    for (int i = 1; i < busy.size(); i++) {
      longest = Math.max(longest, busy.get(i) - busy.get(i - 1));
    }
    return longest;
  }

  private static boolean isMonthlyTotal(Map<Integer, Double> month, Map<Integer, Double> other) {
    return month.size() == 1
        && Figures.sum(month.values()) >= MONTHLY_TOTAL * Figures.sum(other.values());
  }

  private static double pounds(Map<Integer, Double> month, IntPredicate onDay) {
    return month.entrySet().stream()
        .filter(day -> onDay.test(day.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  private NavigableMap<Integer, Double> poundsIn(YearMonth month) {
    return read.computeIfAbsent(month, days::poundsIn);
  }

  private Optional<LocalDate> lastBefore(YearMonth month) {
    return days.findLastUpTo(month.atDay(1).minusDays(1));
  }

  private Optional<LocalDate> firstFrom(LocalDate day) {
    return days.findFirstFrom(day).filter(first -> first.isBefore(current.atDay(1)));
  }
}
