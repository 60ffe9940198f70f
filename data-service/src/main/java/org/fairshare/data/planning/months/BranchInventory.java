package org.fairshare.data.planning.months;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairshare.data.records.ledger.BranchMovement;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.outlook.FoodStore;

/** The stock of each branch through one month, by the ledger. */
final class BranchInventory {
  /** A count this close to the turn of a month says what the new month opens with. */
  private static final int DAYS_AROUND_THE_TURN = 7;

  private final YearMonth month;
  private final Map<String, Double> shares;
  private final Map<String, Double> opening = new TreeMap<>();
  private final Map<String, Double> stock = new TreeMap<>();
  private final Map<String, LocalDate> countedOn = new HashMap<>();
  private final Set<String> openedByCount = new HashSet<>();
  private final Tally takenIn = new Tally();
  private double unexplained;

  private BranchInventory(YearMonth month, Map<String, Double> shares) {
    this.month = month;
    this.shares = shares;
  }

  /**
   * Follows the movements to the end of those in {@code month}.
   *
   * @param shares for each branch, its fraction of an entry that names no branch
   * @param store how much of a month's last stock keeps
   */
  static BranchInventory in(
      YearMonth month,
      List<BranchMovement> movements,
      Map<String, Double> shares,
      FoodStore store) {
    Map<YearMonth, List<BranchMovement>> byMonth =
        movements.stream()
            .collect(Collectors.groupingBy(movement -> YearMonth.from(movement.date())));
    BranchInventory inventory =
        new BranchInventory(
            byMonth.keySet().stream().min(Comparator.naturalOrder()).orElse(month), shares);
    while (true) {
      byMonth.getOrDefault(inventory.month, List.of()).forEach(inventory::apply);
      inventory.settle();
      if (!inventory.month.isBefore(month)) {
        return inventory;
      }
      inventory = inventory.nextMonth(store);
    }
  }

  /** What each branch had on the month's first day. */
  Map<String, Double> opening() {
    return opening;
  }

  boolean wasOpenedByCount(String branch) {
    return openedByCount.contains(branch);
  }

  /** What each branch has after the month's entries. */
  Map<String, Double> stock() {
    return stock;
  }

  Optional<LocalDate> countedOn(String branch) {
    return Optional.ofNullable(countedOn.get(branch));
  }

  double takenIn(String branch) {
    return Math.max(0, takenIn.of(branch));
  }

  /** The pounds that were distributed, but that no receipt or count accounts for. */
  double unexplained() {
    return unexplained;
  }

  private BranchInventory nextMonth(FoodStore store) {
    BranchInventory next = new BranchInventory(month.plusMonths(1), shares);
    double carryOver = store.partKeptOf(Figures.sum(stock.values()));
    LocalDate lastWeek = month.atEndOfMonth().minusDays(DAYS_AROUND_THE_TURN);
    stock.forEach(
        (branch, pounds) -> {
          boolean counted = countedOn(branch).filter(lastWeek::isBefore).isPresent();
          if (counted) {
            next.openedByCount.add(branch);
          }
          next.opening.put(branch, counted ? pounds : pounds * carryOver);
        });
    next.stock.putAll(next.opening);
    return next;
  }

  private void apply(BranchMovement movement) {
    String named = movement.branch();
    (named == null ? shares : Map.of(named, 1.0))
        .forEach(
            (branch, share) -> {
              double pounds = share * movement.pounds();
              switch (movement.kind()) {
                case RECEIPT -> {
                  stock.merge(branch, pounds, Double::sum);
                  takenIn.add(branch, pounds);
                }
                case DISTRIBUTION -> stock.merge(branch, -pounds, Double::sum);
                case STOCK_CHANGE -> stock.merge(branch, pounds, Double::sum);
                case COUNT -> count(branch, movement.date(), pounds);
              }
            });
  }

  private void count(String branch, LocalDate date, double pounds) {
    if (date.getDayOfMonth() <= DAYS_AROUND_THE_TURN && openedByCount.add(branch)) {
      double surprise = pounds - stock.getOrDefault(branch, 0.0);
      opening.put(branch, Math.max(0, opening.getOrDefault(branch, 0.0) + surprise));
    }
    countedOn.put(branch, date);
    stock.put(branch, pounds);
  }

  /**
   * A branch that has shipped more than it had got the rest from other branches, by transfers that
   * the ledger lacks. A branch that was counted keeps its figure.
   */
  private void settle() {
    double owed = stock.values().stream().mapToDouble(pounds -> Math.max(0, -pounds)).sum();
    stock.replaceAll((branch, pounds) -> Math.max(0, pounds));
    double uncounted =
        stock.entrySet().stream()
            .filter(branch -> !countedOn.containsKey(branch.getKey()))
            .mapToDouble(Map.Entry::getValue)
            .sum();
    double kept = 1 - Math.min(1, Figures.ratio(owed, uncounted));
    stock.replaceAll((branch, pounds) -> countedOn.containsKey(branch) ? pounds : pounds * kept);
    unexplained = Math.max(0, owed - uncounted);
  }
}
