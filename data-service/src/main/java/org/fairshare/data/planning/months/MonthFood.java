package org.fairshare.data.planning.months;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;

/**
 * The shared food of a month, or one program's.
 *
 * @param supply of the whole month, by place
 */
record MonthFood(Map<String, Figure> supply, OpeningBalances balances, boolean isMidMonth) {
  static MonthFood of(MonthRecords records, Warehouses warehouses, SupplyEstimate estimate) {
    Map<String, Figure> supply = new TreeMap<>();
    Stream.concat(records.counties().stream(), records.sources().stream())
        .forEach(place -> supply.put(place.id(), estimate.of(place.id())));
    Map<String, Double> pounds = new TreeMap<>();
    supply.forEach((place, figure) -> pounds.put(place, figure.pounds()));
    return new MonthFood(
        supply, OpeningBalances.of(records, warehouses, pounds), records.ledger().isMidMonth());
  }

  double allSupply() {
    return totalOf(supply);
  }

  /** What is still to go out. */
  double left() {
    return totalOf(balances.openingStock()) + totalOf(isMidMonth ? balances.supplyLeft() : supply);
  }

  /** Each place and each branch gives the same part of what committed programs take. */
  MonthFood less(double committed) {
    if (committed == 0) {
      return this;
    }
    double kept = Math.max(0, 1 - Figures.ratio(committed, left()));
    UnaryOperator<Map<String, Figure>> reduced =
        figures -> {
          Map<String, Figure> rest = new TreeMap<>(figures);
          rest.replaceAll(
              (place, all) ->
                  all.pounds() == 0
                      ? all
                      : new Figure(
                          Figures.round(kept * all.pounds(), 2),
                          all.origin(),
                          all.explanation()
                              + ". Its part of "
                              + Figures.wholePounds(committed)
                              + " is set aside for committed programs"));
          return rest;
        };
    return new MonthFood(
        isMidMonth ? supply : reduced.apply(supply),
        new OpeningBalances(
            reduced.apply(balances.openingStock()),
            balances.alreadyDelivered(),
            balances.takenIn(),
            reduced.apply(balances.supplyLeft())),
        isMidMonth);
  }

  private static double totalOf(Map<String, Figure> figures) {
    return figures.values().stream().mapToDouble(Figure::pounds).sum();
  }
}
