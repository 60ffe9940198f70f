package org.fairshare.outlook;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.fairshare.domain.outlook.CountyNeed;
import org.fairshare.domain.outlook.FoodStore;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.OutlookWeights;
import org.fairshare.domain.outlook.SupplyMonth;

/** Small made-up problems, with every awkward value now and then. */
final class RandomOutlooks {
  private final Random random;

  private RandomOutlooks(long seed) {
    random = new Random(seed * 7919);
  }

  static OutlookProblem of(long seed) {
    return new RandomOutlooks(seed).problem();
  }

  private OutlookProblem problem() {
    List<String> types = List.of("dry", "frozen", "produce").subList(0, random.nextInt(1, 4));
    List<CountyNeed> counties =
        IntStream.range(0, random.nextInt(1, 7)).mapToObj(c -> county(c, types)).toList();
    double usual = 50_000 * counties.size() * oneOf(0.05, 0.3, 0.3, 1.2);
    Map<String, FoodStore> stores = new LinkedHashMap<>();
    for (String type : types) {
      double had = counties.stream().mapToDouble(county -> county.alreadyDelivered(type)).sum();
      stores.put(
          type,
          new FoodStore(
              oneOf(0, 0.01, 0.3, 0.9, 0.98, 1),
              usual * oneOf(0, 0.2, 1, 100),
              had + usual * oneOf(0, 0.5, 3)));
    }
    return new OutlookProblem(
        IntStream.range(0, random.nextInt(1, 13))
            .mapToObj(
                t ->
                    new SupplyMonth(
                        YearMonth.of(2027, 1).plusMonths(t),
                        each(types, () -> usual * oneOf(0, 0.5, 1, 1, 4) * random.nextDouble()),
                        Map.of(),
                        each(types, () -> oneOf(0, 0.3, 1)),
                        Map.of(),
                        Map.of()))
            .toList(),
        stores,
        counties,
        new OutlookWeights(oneOf(0, 0.1, 0.5, 1), oneOf(0, 4, 4, 100)),
        null);
  }

  private CountyNeed county(int number, List<String> types) {
    double size = oneOf(1_000, 50_000, 200_000);
    Map<String, Double> demand =
        each(
            types,
            () ->
                Math.rint(
                    size * (number == 0 ? 1 : oneOf(0, 1, 1, 1)) * random.nextDouble(0.5, 1)));
    Map<String, Double> capacity = each(types, () -> size * oneOf(0, 0.2, 0.5, 2, 10_000));
    Map<String, Double> had = new HashMap<>();
    types.forEach(
        type ->
            had.put(
                type,
                Math.rint(Math.min(demand.get(type), capacity.get(type)) * oneOf(0, 0, 0, 0.6))));
    double pastDemand = 12 * size * oneOf(0, 1, 1);
    return new CountyNeed(
        "c" + number,
        "County " + number,
        demand,
        capacity,
        pastDemand * random.nextDouble(0.6),
        pastDemand,
        had,
        Map.of());
  }

  private static Map<String, Double> each(List<String> types, DoubleSupplier value) {
    Map<String, Double> values = new LinkedHashMap<>();
    types.forEach(type -> values.put(type, value.getAsDouble()));
    return values;
  }

  private double oneOf(double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
