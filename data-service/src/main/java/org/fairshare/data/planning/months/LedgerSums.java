package org.fairshare.data.planning.months;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.records.ledger.Arrival;
import org.fairshare.data.records.ledger.BranchMovement;
import org.fairshare.data.records.ledger.LedgerTotals;
import org.fairshare.data.records.ledger.LedgerTotals.Flow;
import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.domain.scenario.FoodType;

/**
 * A food bank's {@link LedgerTotals}, of which each month is summed only once. Neighboring months
 * share nearly all of their history. It is good for one lock or snapshot.
 */
final class LedgerSums {
  /** The rows that a query has given so far, by their months. */
  private static final class ByMonth<T> {
    private final NavigableMap<YearMonth, List<T>> known = new TreeMap<>();
    private final Function<T, YearMonth> monthOf;
    private final BiFunction<YearMonth, YearMonth, List<T>> query;

    ByMonth(Function<T, YearMonth> monthOf, BiFunction<YearMonth, YearMonth, List<T>> query) {
      this.monthOf = monthOf;
      this.query = query;
    }

    Stream<T> between(YearMonth first, YearMonth last) {
      List<YearMonth> missing =
          Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
              .filter(month -> !known.containsKey(month))
              .toList();
      if (!missing.isEmpty()) {
        Map<YearMonth, List<T>> read =
            query.apply(missing.get(0), missing.get(missing.size() - 1)).stream()
                .collect(Collectors.groupingBy(monthOf));
        missing.forEach(month -> known.put(month, read.getOrDefault(month, List.of())));
      }
      return known.subMap(first, true, last, true).values().stream().flatMap(List::stream);
    }
  }

  private record Sum(Flow flow, FoodType type) {}

  private final LedgerTotals ledger;
  private final String bank;
  private final Map<Sum, ByMonth<Map.Entry<YearMonth, Map<String, Double>>>> sums = new HashMap<>();
  private final Map<FoodType, ByMonth<BranchMovement>> movements = new HashMap<>();
  private final Map<FoodType, ByMonth<Arrival>> arrivals = new HashMap<>();

  LedgerSums(LedgerTotals ledger, String bank) {
    this.ledger = ledger;
    this.bank = bank;
  }

  MonthlyPounds of(Flow flow, FoodType type, YearMonth first, YearMonth last) {
    return new MonthlyPounds(
        sums.computeIfAbsent(
                new Sum(flow, type),
                unread ->
                    new ByMonth<>(
                        Map.Entry::getKey,
                        (from, to) ->
                            List.copyOf(
                                ledger.of(flow, bank, type, from, to).byMonth().entrySet())))
            .between(first, last)
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  List<BranchMovement> movements(FoodType type, YearMonth first, YearMonth last) {
    return movements
        .computeIfAbsent(
            type,
            unread ->
                new ByMonth<>(
                    movement -> YearMonth.from(movement.date()),
                    (from, to) -> ledger.movements(bank, type, from, to)))
        .between(first, last)
        .toList();
  }

  List<Arrival> arrivals(FoodType type, YearMonth first, YearMonth last) {
    return arrivals
        .computeIfAbsent(
            type,
            unread ->
                new ByMonth<>(Arrival::month, (from, to) -> ledger.arrivals(bank, type, from, to)))
        .between(first, last)
        .toList();
  }
}
