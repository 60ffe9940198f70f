package org.fairshare.data.records.settings;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Parameters;
import org.jspecify.annotations.Nullable;

/** Settings that are open to change. Each field starts at its default. */
final class SettingsBuilder {
  static final double STEP = 0.2;

  // The costs, the shortfall and the shares are the paper's figures for 2016.
  Parameters parameters = Parameters.of(0.7235, 1.85, 11_000, 0, null).withExemptFullCounties(true);
  @Nullable NeedMeasure needMeasure;
  double weeklyShortfall = 16.9;
  double mealCost = 3.0;
  double poundsPerMeal = 1.2;
  double monthsInNeed = NeedMeasure.USUAL_MONTHS_IN_NEED;
  Map<FoodType, Double> shares = byType(0.4141, 0.1869, 0.266, 0.133);
  Map<FoodType, Double> carryOver = OutlookSettings.DEFAULT.keeps();
  boolean estimateSupply = true;
  double capacityHeadroom;
  @Nullable Double step = STEP;
  List<AgencyType> agencyTypes = List.of();
  double roadFactor = DeliverySettings.DEFAULT.roadFactor();
  String timeZone = LocalTimeZone.NOWHERE;
  @Nullable String impliedTimeZone = LocalTimeZone.NOWHERE;
  int planningDay = 25;
  @Nullable String distributionsNote;
  DeliverySettings deliveries = DeliverySettings.DEFAULT;
  OutlookSettings outlook = OutlookSettings.DEFAULT;
  Map<FoodType, Boolean> plannedFoodTypes = Map.of();

  SettingsBuilder() {}

  SettingsBuilder(SettingsDetails from) {
    parameters = from.parameters();
    needMeasure = from.needMeasure();
    weeklyShortfall = from.weeklyShortfall();
    mealCost = from.mealCost();
    poundsPerMeal = from.poundsPerMeal();
    monthsInNeed = from.monthsInNeed();
    shares = from.shares();
    carryOver = from.carryOver();
    estimateSupply = from.estimateSupply();
    capacityHeadroom = from.capacityHeadroom();
    step = from.step();
    agencyTypes = from.agencyTypes();
    roadFactor = from.roadFactor();
    timeZone = from.timeZone();
    impliedTimeZone = from.impliedTimeZone();
    planningDay = from.planningDay();
    distributionsNote = from.distributionsNote();
    deliveries = from.deliveries();
    outlook = from.outlook();
    plannedFoodTypes = from.plannedFoodTypes();
  }

  SettingsDetails build() {
    return new SettingsDetails(
        parameters,
        needMeasure,
        weeklyShortfall,
        mealCost,
        poundsPerMeal,
        monthsInNeed,
        shares,
        carryOver,
        estimateSupply,
        capacityHeadroom,
        step,
        agencyTypes,
        roadFactor,
        timeZone,
        impliedTimeZone,
        planningDay,
        distributionsNote,
        deliveries,
        outlook,
        plannedFoodTypes);
  }

  private static Map<FoodType, Double> byType(
      double dry, double frozen, double refrigerated, double produce) {
    Map<FoodType, Double> figures = new EnumMap<>(FoodType.class);
    figures.put(FoodType.DRY, dry);
    figures.put(FoodType.FROZEN, frozen);
    figures.put(FoodType.REFRIGERATED, refrigerated);
    figures.put(FoodType.PRODUCE, produce);
    return figures;
  }
}
