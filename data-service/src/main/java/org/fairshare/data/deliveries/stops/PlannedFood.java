package org.fairshare.data.deliveries.stops;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairshare.domain.agencies.CountyAllocation;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Scenario;

/** The plan that stands for one food type of a month. */
public record PlannedFood(
    DeliveryCalendar.PlanUsed source, Scenario scenario, Plan plan, Roster roster) {
  /** What each agency had had when the plans were made, by food type. */
  public static Map<String, Map<FoodType, Long>> alreadyDeliveredIn(List<PlannedFood> plans) {
    Map<String, Map<FoodType, Long>> had = new TreeMap<>();
    for (PlannedFood food : plans) {
      food.roster.agencies().stream()
          .filter(agency -> agency.alreadyDelivered() > 0)
          .forEach(
              agency ->
                  had.computeIfAbsent(agency.id(), unused -> new TreeMap<>())
                      .put(food.type(), Math.round(agency.alreadyDelivered())));
    }
    return had;
  }

  FoodType type() {
    return source.foodType();
  }

  List<CountyAllocation> allocation() {
    return CountyAllocation.of(scenario, plan, roster);
  }

  List<Shipment> deliveries() {
    return plan.shipments().stream().filter(shipment -> shipment.leg() == Leg.DELIVERY).toList();
  }
}
