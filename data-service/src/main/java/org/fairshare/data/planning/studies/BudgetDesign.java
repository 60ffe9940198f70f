package org.fairshare.data.planning.studies;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.TruckType;

/**
 * Each budget, with supply left behind where that pays; then the same with no budget; and last,
 * with no budget and all supply collected.
 */
record BudgetDesign(List<Double> budgets) implements StudyDesign {
  private static final int STEPS = 8;

  @Override
  public List<Variant> pointsFor(Base base) {
    Parameters free = base.scenario().parameters().withCollectAll(false).withTransportBudget(null);
    return Stream.concat(
            (budgets.isEmpty() ? stepsFor(base.scenario()) : budgets)
                .stream().map(free::withTransportBudget),
            Stream.of(free, free.withCollectAll(true)))
        .map(base::with)
        .toList();
  }

  /** Round figures, up to about what it costs to deliver all that can be delivered. */
  private static List<Double> stepsFor(Scenario scenario) {
    double step =
        BigDecimal.valueOf(Math.max(1, roughTransport(scenario) / STEPS))
            .round(new MathContext(2, RoundingMode.CEILING))
            .doubleValue();
    return IntStream.rangeClosed(1, STEPS).mapToObj(n -> n * step).toList();
  }

  /** Each place uses its nearest branch, and the supply that is cheapest to collect goes first. */
  private static double roughTransport(Scenario scenario) {
    Catchments near = new Catchments(scenario);
    TruckType truck = scenario.parameters().truckTypes().get(0);
    ToDoubleBiFunction<String, Double> haul =
        (place, pounds) ->
            2 * near.milesFrom(place) * truck.costPerMile() * Math.ceil(pounds / truck.capacity());
    double dollars = 0;
    double wanted = scenario.totalSupply() - scenario.totalFood();
    for (Map.Entry<String, Double> county : near.deliveries().entrySet()) {
      dollars += haul.applyAsDouble(county.getKey(), county.getValue());
      wanted += county.getValue();
    }
    for (Map.Entry<String, Double> source :
        scenario.supplyByPlace().entrySet().stream()
            .filter(place -> place.getValue() > 0)
            .sorted(Comparator.comparingDouble(place -> near.milesFrom(place.getKey())))
            .toList()) {
      dollars +=
          haul.applyAsDouble(source.getKey(), Math.max(0, Math.min(wanted, source.getValue())));
      wanted -= source.getValue();
    }
    return dollars;
  }
}
