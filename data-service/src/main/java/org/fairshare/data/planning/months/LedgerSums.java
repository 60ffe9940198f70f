package org.fairshare.data.planning.months;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.records.ledger.AgencyTotals;
import org.fairshare.data.records.ledger.Arrival;
import org.fairshare.data.records.ledger.BranchMovement;
import org.fairshare.data.records.ledger.LedgerTotals;
import org.fairshare.data.records.ledger.LedgerTotals.Flow;
import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.data.records.ledger.OfProgram;
import org.fairshare.domain.Figures;
import org.fairshare.domain.programs.Pool;
import org.fairshare.domain.programs.SplitPounds;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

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
  private final Map<Sum, ByMonth<Map.Entry<YearMonth, SplitPounds>>> sums = new HashMap<>();
  private final Map<FoodType, ByMonth<OfProgram<BranchMovement>>> movements = new HashMap<>();
  private final Map<FoodType, ByMonth<OfProgram<Arrival>>> arrivals = new HashMap<>();
  private final ByMonth<Map.Entry<Period, SplitPounds>> byAgency;

  LedgerSums(LedgerTotals ledger, AgencyTotals agencyTotals, String bank) {
    this.ledger = ledger;
    this.bank = bank;
    byAgency =
        new ByMonth<>(
            period -> period.getKey().month(),
            (from, to) -> List.copyOf(agencyTotals.between(bank, from, to).entrySet()));
  }

  /** Of every month that has such entries, whatever their program. */
  Map<YearMonth, SplitPounds> of(Flow flow, FoodType type, YearMonth first, YearMonth last) {
    return sums.computeIfAbsent(
            new Sum(flow, type),
            unread ->
                new ByMonth<>(
                    Map.Entry::getKey,
                    (from, to) -> List.copyOf(ledger.of(flow, bank, type, from, to).entrySet())))
        .between(first, last)
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  MonthlyPounds of(Flow flow, Pool pool, FoodType type, YearMonth first, YearMonth last) {
    Map<YearMonth, Map<String, Double>> pounds = new HashMap<>();
    of(flow, type, first, last).forEach((month, all) -> pounds.put(month, all.of(pool)));
    pounds.values().removeIf(Map::isEmpty);
    return new MonthlyPounds(pounds);
  }

  Map<String, Double> in(Flow flow, Pool pool, Period period) {
    return of(flow, pool, period.foodType(), period.month(), period.month()).in(period.month());
  }

  /** What is pledged or received in a month, by place. A pledge that has arrived counts once. */
  Map<String, Double> supplyIn(Pool pool, Period period) {
    Map<String, Double> supply = new HashMap<>(in(Flow.DONATED, pool, period));
    if (!supply.equals(in(Flow.RECEIVED, pool, period))) {
      ledger
          .fulfilledPledges(bank, pool, period)
          .forEach(
              (place, pounds) ->
                  supply.computeIfPresent(
                      place, (unused, all) -> Figures.round(Math.max(0, all - pounds), 2)));
    }
    return supply;
  }

  Map<Period, SplitPounds> byAgency(YearMonth first, YearMonth last) {
    return byAgency
        .between(first, last)
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** In the order in which they apply. Counts of one day and branch are added up. */
  List<BranchMovement> movements(Pool pool, FoodType type, YearMonth first, YearMonth last) {
    Map<BranchMovement, Double> merged = new LinkedHashMap<>();
    OfProgram.in(
            pool,
            movements
                .computeIfAbsent(
                    type,
                    unread ->
                        new ByMonth<>(
                            each -> YearMonth.from(each.sum().date()),
                            (from, to) -> ledger.movements(bank, type, from, to)))
                .between(first, last))
        .forEachOrdered(movement -> merged.merge(movement.of(0), movement.pounds(), Double::sum));
    return merged.entrySet().stream().map(sum -> sum.getKey().of(sum.getValue())).toList();
  }

  List<Arrival> arrivals(Pool pool, FoodType type, YearMonth first, YearMonth last) {
    return OfProgram.in(
            pool,
            arrivals
                .computeIfAbsent(
                    type,
                    unread ->
                        new ByMonth<>(
                            each -> each.sum().month(),
                            (from, to) -> ledger.arrivals(bank, type, from, to)))
                .between(first, last))
        .toList();
  }
}
