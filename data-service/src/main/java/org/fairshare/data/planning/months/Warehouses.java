package org.fairshare.data.planning.months;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.places.BranchDetails;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.outlook.FoodStore;
import org.fairshare.domain.scenario.FoodType;

/**
 * What the branches can take in of a food type in a month, and what they can carry into the next.
 */
final class Warehouses {
  /** Of a month's intake. */
  private static final double USUAL_STORAGE = 0.5;

  private final Map<String, Figure> capacities = new HashMap<>();
  private final Map<String, Double> shares = new TreeMap<>();

  private final boolean looksAhead;
  private final double allCapacity;
  private final FoodStore store;

  Warehouses(MonthRecords records) {
    SettingsDetails settings = records.settings();
    FoodType type = records.period().foodType();
    looksAhead = records.looksAhead();
    double existing = 0;
    for (Stored<BranchDetails> branch : records.branches()) {
      Figure capacity =
          Capacities.of(
              branch.details().capacity().get(type),
              shippedBy(branch, records),
              settings.capacityHeadroom());
      capacities.put(branch.id(), capacity);
      existing += branch.details().existing() ? capacity.pounds() : 0;
    }
    allCapacity = existing;
    // An outlook that holds food back on purpose needs some limit, even where none is stated.
    double unstated =
        looksAhead ? Figures.round(USUAL_STORAGE * allCapacity, 0) : Double.POSITIVE_INFINITY;
    store =
        new FoodStore(
            settings.carryOver(type), settings.outlook().storage().getOrDefault(type, unstated), 0);

    boolean anyExists = records.branches().stream().anyMatch(branch -> branch.details().existing());
    records.branches().stream()
        .filter(branch -> branch.details().existing() || !anyExists)
        .forEach(
            branch ->
                shares.put(branch.id(), requireNonNull(capacities.get(branch.id())).pounds()));
    double all = Figures.sum(shares.values());
    shares.replaceAll((branch, capacity) -> all > 0 ? capacity / all : 1.0 / shares.size());
  }

  /** The only warehouse has shipped everything, whether or not the ledger names it. */
  private static double[] shippedBy(Stored<BranchDetails> branch, MonthRecords records) {
    boolean isTheOnlyOne =
        branch.details().existing()
            && records.branches().stream().filter(each -> each.details().existing()).count() == 1;
    return isTheOnlyOne
        ? records.countyHistory().totals().values().stream()
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray()
        : records.branchHistory().sortedFor(branch.id());
  }

  /** Each existing branch's fraction of an entry that names none, going by its capacity. */
  Map<String, Double> shares() {
    return shares;
  }

  /** The stock by branch, with that of a closed one shared among the others. */
  Map<String, Double> rehoused(Map<String, Double> stock) {
    Map<String, Double> housed = new TreeMap<>();
    new TreeMap<>(stock)
        .forEach(
            (branch, pounds) ->
                (capacities.containsKey(branch) ? Map.of(branch, 1.0) : shares)
                    .forEach((to, share) -> housed.merge(to, share * pounds, Double::sum)));
    return housed;
  }

  FoodStore store() {
    return store;
  }

  /**
   * History shows only what a branch shipped. One that builds a reserve takes in more than that.
   */
  Figure capacityOf(String branch) {
    Figure shipped = requireNonNull(capacities.get(branch));
    if (!looksAhead || !shipped.restsOnHistory() || store.keeps() == 0) {
      return shipped;
    }
    double part = Math.min(1, Figures.ratio(shipped.pounds(), allCapacity));
    return new Figure(
        Math.min(Range.POUNDS.most(), Figures.round(shipped.pounds() + part * store.storage(), 2)),
        shipped.origin(),
        shipped.explanation() + ", and its part of the storage");
  }
}
