package org.fairshare.data.planning.studies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fairshare.domain.Bisection;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.measures.Reach;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.TruckType;

/**
 * The scenario as it is; then after each step of the advice; and last, with the least extra
 * capacity that ends waste. Steps that deliver more come first. What is left of the amount then
 * goes to crowded branches, where it can shorten hauls.
 *
 * @param amount the pounds of capacity to place; infinite for all that would help
 */
record InvestmentDesign(double amount) implements StudyDesign {
  private static final int MOST_FOOD_STEPS = 10;
  private static final int MOST_HAUL_STEPS = 5;

  /** Nearer than this, two turning points are one step. */
  private static final double LEAST_POUNDS = 1;

  @Override
  public List<Variant> pointsFor(Base base) {
    Scenario scenario = base.scenario().planningWhatFits();
    if (scenario.countiesWithDemand().isEmpty() || scenario.branches().isEmpty()) {
      throw new InvalidInputException(
          new Problem(
              "scenario",
              null,
              "has no branch, or no county with demand",
              "Add them, and then ask where to invest."));
    }
    Expansion expansion = new Expansion(scenario, new Catchments(scenario).crowding());
    List<Map<String, Double>> points = new ArrayList<>(List.of(Map.of()));
    deliverySteps(scenario, expansion).stream().map(expansion::toDeliver).forEach(points::add);
    addHaulSteps(scenario, points);
    return Stream.concat(
            points.stream().distinct(), Stream.of(expansion.toDeliver(scenario.totalFood())))
        .map(extra -> new Variant(enlarged(scenario, extra), extra, null))
        .toList();
  }

  /** The pounds that can be delivered after each step. */
  private List<Double> deliverySteps(Scenario scenario, Expansion expansion) {
    double now = new Reach(scenario).mostPoundsAt(scenario.parameters().equityCap());
    double end =
        Bisection.most(
            now, scenario.totalFood(), pounds -> total(expansion.toDeliver(pounds)) <= amount);
    return DoubleStream.concat(
            expansion
                .turningPoints()
                .filter(pounds -> pounds > now + LEAST_POUNDS && pounds < end - LEAST_POUNDS)
                .limit(MOST_FOOD_STEPS - 1),
            DoubleStream.of(end))
        .boxed()
        .toList();
  }

  private void addHaulSteps(Scenario scenario, List<Map<String, Double>> points) {
    Map<String, Double> extra = new LinkedHashMap<>(points.get(points.size() - 1));
    double truck =
        scenario.parameters().truckTypes().stream()
            .mapToDouble(TruckType::capacity)
            .min()
            .orElseThrow();
    new Catchments(enlarged(scenario, extra))
        .crowding().entrySet().stream()
            .limit(MOST_HAUL_STEPS)
            .forEach(
                branch -> {
                  double left = Math.floor(amount - total(extra));
                  // The odd pounds that rounding leaves of the amount are no step.
                  if (left >= Math.min(truck, branch.getValue())) {
                    extra.merge(branch.getKey(), Math.min(left, branch.getValue()), Double::sum);
                    points.add(new LinkedHashMap<>(extra));
                  }
                });
  }

  private static double total(Map<String, Double> extra) {
    return extra.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static Scenario enlarged(Scenario scenario, Map<String, Double> extra) {
    return scenario.with(
        scenario.counties().stream()
            .map(
                county ->
                    county.withCapacity(county.capacity() + extra.getOrDefault(county.id(), 0.0)))
            .toList(),
        scenario.branches().stream()
            .map(
                branch ->
                    branch.withCapacity(branch.capacity() + extra.getOrDefault(branch.id(), 0.0)))
            .toList());
  }
}
