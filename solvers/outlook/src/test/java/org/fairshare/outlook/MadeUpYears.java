package org.fairshare.outlook;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.outlook.CountyNeed;
import org.fairshare.domain.outlook.FoodStore;
import org.fairshare.domain.outlook.Futures;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.OutlookWeights;
import org.fairshare.domain.outlook.ReplayProblem;
import org.fairshare.domain.outlook.SupplyMonth;

/**
 * A made-up food bank of ten counties: three years of receipts with a season and noise, and then
 * the months that are to be planned.
 */
final class MadeUpYears {
  private static final YearMonth START = YearMonth.of(2027, 1);

  /**
   * A food type's part of the pounds, how it keeps, its months of storage, and how far its season
   * swings.
   */
  private record Kind(String name, double share, double keeps, double storage, double swing) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("dry", 0.41, 0.98, 1.1, 0.3),
          new Kind("frozen", 0.19, 0.95, 0.6, 0.25),
          new Kind("refrigerated", 0.27, 0.3, 0.5, 0.1),
          new Kind("produce", 0.13, 0, 0.5, 0.5));

  private final int months;
  private final Random random;
  private final List<CountyNeed> counties;
  private final Map<String, FoodStore> stores = new LinkedHashMap<>();
  private final Map<String, Map<YearMonth, Double>> received = new LinkedHashMap<>();

  MadeUpYears(long seed, int months) {
    this.months = months;
    random = new Random(seed * 7919);
    counties = IntStream.range(0, 10).mapToObj(this::county).toList();
    for (Kind kind : KINDS) {
      double usual = 0.3 * counties.stream().mapToDouble(county -> county.demand(kind.name)).sum();
      stores.put(kind.name, new FoodStore(kind.keeps, usual * kind.storage, 0));
      int peak = random.nextInt(12);
      Map<YearMonth, Double> pounds = new HashMap<>();
      for (int t = -36; t < months; t++) {
        double season = 1 + kind.swing * Math.cos((t - peak) * Math.PI / 6);
        pounds.put(
            START.plusMonths(t),
            Math.rint(usual * season * Math.exp(0.15 * random.nextGaussian())));
      }
      received.put(kind.name, pounds);
    }
  }

  /** With every month's supply known from the start. */
  OutlookProblem withForesight() {
    return new OutlookProblem(
        IntStream.range(0, months).mapToObj(t -> real(START.plusMonths(t))).toList(),
        stores,
        counties,
        OutlookWeights.DEFAULT,
        null);
  }

  /** The same months as they unfold. Each outlook covers twelve, or as many as are left. */
  ReplayProblem unfolding(Futures futures) {
    return new ReplayProblem(
        IntStream.range(0, months)
            .mapToObj(
                t ->
                    new ReplayProblem.PastMonth(
                        knownIn(t, Math.min(12, months - t), futures), Map.of(), 0))
            .toList());
  }

  private OutlookProblem knownIn(int t, int horizon, Futures futures) {
    YearMonth now = START.plusMonths(t);
    Map<String, Forecast> forecasts =
        byType(type -> Forecast.from(received.get(type), now.plusMonths(1)));
    List<SupplyMonth> coming = new ArrayList<>(List.of(real(now)));
    for (int ahead = 1; ahead < horizon; ahead++) {
      YearMonth month = now.plusMonths(ahead);
      coming.add(
          new SupplyMonth(
              month,
              byType(type -> forecasts.get(type).in(month)),
              Map.of(),
              byType(type -> forecasts.get(type).uncertainty()),
              Map.of(),
              Map.of()));
    }
    List<CountyNeed> soFar =
        counties.stream()
            .map(
                county ->
                    new CountyNeed(
                        county.id(),
                        county.name(),
                        county.demand(),
                        county.capacity(),
                        county.pastPounds(),
                        county.demandThrough(t),
                        Map.of(),
                        Map.of()))
            .toList();
    return new OutlookProblem(coming, stores, soFar, OutlookWeights.DEFAULT, futures);
  }

  private SupplyMonth real(YearMonth month) {
    return SupplyMonth.certain(month, byType(type -> received.get(type).get(month)));
  }

  private CountyNeed county(int number) {
    double need = 100_000 * Math.exp(random.nextGaussian());
    Map<String, Double> demand = new LinkedHashMap<>();
    KINDS.forEach(kind -> demand.put(kind.name, Math.rint(need * kind.share)));
    return new CountyNeed(
        "c" + number,
        "County " + number,
        demand,
        byType(type -> Math.rint(demand.get(type) * random.nextDouble(0.25, 0.6))),
        12 * need * random.nextDouble(0.22, 0.36),
        12 * need,
        Map.of(),
        Map.of());
  }

  private static <T> Map<String, T> byType(Function<String, T> value) {
    Map<String, T> values = new LinkedHashMap<>();
    KINDS.forEach(kind -> values.put(kind.name, value.apply(kind.name)));
    return values;
  }
}
