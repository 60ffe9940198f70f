package org.fairshare.data.deliveries.stops;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairshare.domain.agencies.CountyAllocation;
import org.fairshare.domain.agencies.ProgramPlan;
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
      for (Roster.Agency agency : food.roster.agencies()) {
        double pounds =
            agency.alreadyDelivered()
                + food.partsOf(agency).mapToDouble(ProgramPlan.Part::had).sum();
        if (pounds > 0) {
          had.computeIfAbsent(agency.id(), unused -> new TreeMap<>())
              .put(food.type(), Math.round(pounds));
        }
      }
    }
    return had;
  }

  FoodType type() {
    return source.foodType();
  }

  /** Of the programs that come from the branches. Store rescue is on no truck. */
  Stream<ProgramPlan.Part> partsOf(Roster.Agency agency) {
    return roster.hauledPrograms().stream()
        .flatMap(program -> Stream.ofNullable(program.parts().get(agency.id())));
  }

  List<CountyAllocation> allocation() {
    return CountyAllocation.of(scenario, plan, roster);
  }

  List<Shipment> deliveries() {
    return plan.shipments().stream().filter(shipment -> shipment.leg() == Leg.DELIVERY).toList();
  }
}
