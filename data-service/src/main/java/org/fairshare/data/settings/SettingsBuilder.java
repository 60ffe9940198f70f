package org.fairshare.data.settings;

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
  Parameters parameters = Parameters.of(0.7235, 1.85, 11_000, 0.05, null);
  @Nullable NeedMeasure needMeasure;
  double weeklyShortfall = 16.9;
  double mealCost = 3.0;
  double poundsPerMeal = 1.2;
  double monthsInNeed = NeedMeasure.USUAL_MONTHS_IN_NEED;
  Map<FoodType, Double> shares = byType(0.4141, 0.1869, 0.266, 0.133);
  Map<FoodType, Double> carryOver = byType(0, 0, 0, 0);
  boolean estimateSupply = true;
  double capacityHeadroom;
  @Nullable Double step = STEP;
  List<AgencyType> agencyTypes = List.of();
  double roadFactor = 1;
  String timeZone = "UTC";
  int planningDay = 25;
  @Nullable String distributionsNote;
  DeliverySettings deliveries = DeliverySettings.DEFAULT;
  OutlookSettings outlook = OutlookSettings.DEFAULT;
  Map<FoodType, Boolean> plannedFoodTypes = Map.of();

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
        planningDay,
        distributionsNote,
        deliveries,
        outlook,
        plannedFoodTypes);
  }

  static Map<FoodType, Double> byType(
      double dry, double frozen, double refrigerated, double produce) {
    Map<FoodType, Double> figures = new EnumMap<>(FoodType.class);
    figures.put(FoodType.DRY, dry);
    figures.put(FoodType.FROZEN, frozen);
    figures.put(FoodType.REFRIGERATED, refrigerated);
    figures.put(FoodType.PRODUCE, produce);
    return figures;
  }
}
