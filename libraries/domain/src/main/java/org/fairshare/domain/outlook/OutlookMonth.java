package org.fairshare.domain.outlook;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fairshare.domain.Figures;
import org.jspecify.annotations.Nullable;

/**
 * One month of an outlook.
 *
 * @param pounds by county and then by food type
 * @param stock by food type, what the next month opens with
 * @param spoiled by food type
 * @param ranges over the sampled futures, if there are any
 */
public record OutlookMonth(
    YearMonth month,
    Map<String, Map<String, Double>> pounds,
    Map<String, Double> stock,
    Map<String, Double> spoiled,
    @Nullable MonthRanges ranges) {

  /** Works out what the pounds leave of the opening stock and the supply. */
  public static OutlookMonth of(
      SupplyMonth month, Map<String, FoodStore> stores, Map<String, Map<String, Double>> pounds) {
    Map<String, Double> stock = new LinkedHashMap<>();
    Map<String, Double> spoiled = new LinkedHashMap<>();
    stores.forEach(
        (type, store) -> {
          double left = Math.max(0, store.openingStock() + month.supply(type) - sum(pounds, type));
          double carried = Figures.round(store.carried(left), 2);
          stock.put(type, carried);
          spoiled.put(type, Figures.round(Math.max(0, left - carried), 2));
        });
    return new OutlookMonth(month.month(), pounds, stock, spoiled, null);
  }

  /** The stores as the next month finds them. */
  public Map<String, FoodStore> leaves(Map<String, FoodStore> stores) {
    Map<String, FoodStore> next = new LinkedHashMap<>(stores);
    next.replaceAll((type, store) -> store.holding(stock(type)));
    return next;
  }

  public OutlookMonth with(@Nullable MonthRanges other) {
    return new OutlookMonth(month, pounds, stock, spoiled, other);
  }

  public double pounds(String county, String type) {
    return pounds.getOrDefault(county, Map.of()).getOrDefault(type, 0.0);
  }

  /** Of all food types. */
  public double poundsTo(String county) {
    return Figures.sum(pounds.getOrDefault(county, Map.of()).values());
  }

  /** To all counties. */
  public double delivered(String type) {
    return sum(pounds, type);
  }

  public double allDelivered() {
    return pounds.keySet().stream().mapToDouble(this::poundsTo).sum();
  }

  public double allStock() {
    return Figures.sum(stock.values());
  }

  public double allSpoiled() {
    return Figures.sum(spoiled.values());
  }

  public double stock(String type) {
    return stock.getOrDefault(type, 0.0);
  }

  public double spoiled(String type) {
    return spoiled.getOrDefault(type, 0.0);
  }

  private static double sum(Map<String, Map<String, Double>> pounds, String type) {
    return pounds.values().stream().mapToDouble(county -> county.getOrDefault(type, 0.0)).sum();
  }
}
