package org.fairshare.data.planning.months;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.planning.months.Figure.Origin;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.domain.Figures;
import org.fairshare.domain.outlook.FoodStore;
import org.fairshare.domain.scenario.Site;

/**
 * Where the food stands when a plan begins. Each map is by the id of a place. All but the stock are
 * empty unless the plan is for the rest of a month.
 *
 * @param takenIn what a branch has received in the month, which uses up its capacity
 * @param supplyLeft what is still to be collected, in place of the month's supply
 */
@Schema(name = "Position") // The name that it was released under.
public record OpeningBalances(
    Map<String, Figure> openingStock,
    Map<String, Figure> alreadyDelivered,
    Map<String, Figure> takenIn,
    Map<String, Figure> supplyLeft) {

  /** The supply is that of the whole month, by place. */
  static OpeningBalances of(
      MonthRecords records, Warehouses warehouses, Map<String, Double> supply) {
    MonthLedger ledger = records.ledger();
    FoodStore store = warehouses.store();
    Map<String, Double> planned = ledger.leftByLastPlan();
    if (planned != null) {
      double keeps = store.partKeptOf(Figures.sum(planned.values()));
      Map<String, Double> kept = new HashMap<>(planned);
      kept.replaceAll((branch, pounds) -> pounds * keeps);
      return opening(
          figures(
              warehouses.rehoused(kept),
              Origin.CARRIED_OVER,
              branch -> Figures.percent(keeps) + " of what last month's plan leaves"));
    }
    YearMonth month = records.period().month();
    BranchInventory inventory =
        BranchInventory.in(month, ledger.stockMovementsTo(month), warehouses.shares(), store);
    if (!ledger.isMidMonth()) {
      return opening(
          figures(
              warehouses.rehoused(inventory.opening()),
              Origin.CARRIED_OVER,
              branch ->
                  inventory.wasOpenedByCount(branch)
                      ? "Counted near the turn of the month"
                      : Figures.percent(store.keeps())
                          + " of what last month's entries left"
                          + (Double.isFinite(store.storage())
                              ? ", as far as the storage holds it"
                              : "")));
    }
    return new OpeningBalances(
        figures(
            warehouses.rehoused(inventory.stock()),
            Origin.LEDGER,
            branch ->
                inventory
                        .countedOn(branch)
                        .map(date -> "The count of " + date)
                        .orElse("What the month opened with")
                    + ", with the ledger's entries since"),
        figures(ledger.distributed(), Origin.LEDGER, county -> "The month's distributions so far"),
        figures(
            records.branches().stream()
                .map(Stored::id)
                .collect(Collectors.toMap(id -> id, inventory::takenIn)),
            Origin.LEDGER,
            branch -> "The month's receipts so far"),
        supplyLeft(supply, ledger.received(), inventory.unexplained()));
  }

  static double pounds(Map<String, Figure> figures, Site site) {
    return Optional.ofNullable(figures.get(site.id())).map(Figure::pounds).orElse(0.0);
  }

  private static OpeningBalances opening(Map<String, Figure> stock) {
    return new OpeningBalances(stock, Map.of(), Map.of(), Map.of());
  }

  /** Food that went out with no receipt came from this supply, and must not be planned twice. */
  private static Map<String, Figure> supplyLeft(
      Map<String, Double> supply, Map<String, Double> received, double unexplained) {
    Map<String, Double> left = new TreeMap<>(supply);
    left.replaceAll((place, pounds) -> Math.max(0, pounds - received.getOrDefault(place, 0.0)));
    double all = left.values().stream().mapToDouble(Double::doubleValue).sum();
    double kept = 1 - Math.min(1, Figures.ratio(unexplained, all));
    String why =
        "The month's supply, less what has been received"
            + (unexplained < 0.5
                ? ""
                : ", and less its part of %s that were distributed with no receipt or count behind them"
                    .formatted(Figures.wholePounds(unexplained)));
    left.replaceAll((place, pounds) -> pounds * kept);
    return figures(left, Origin.LEDGER, place -> why);
  }

  /** A place with no pounds is left out. */
  private static Map<String, Figure> figures(
      Map<String, Double> byPlace, Origin origin, UnaryOperator<String> explanation) {
    Map<String, Figure> figures = new TreeMap<>();
    byPlace.forEach(
        (place, pounds) ->
            figures.put(
                place, new Figure(Figures.round(pounds, 2), origin, explanation.apply(place))));
    figures.values().removeIf(figure -> figure.pounds() == 0);
    return figures;
  }
}
