package org.fairshare.testing.api;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Made-up scenarios, as the bodies of run requests. */
public final class MadeUp {
  private MadeUp() {}

  /** A run that cannot reach its gap of zero, and so lasts for all of its time limit. */
  public static Map<String, Object> endlessRun(double seconds) {
    return Map.of("scenario", scenario(80, 12), "gap", 0, "timeLimitSeconds", seconds);
  }

  public static Map<String, Object> scenario(int counties, int branches) {
    Random random = new Random(1);
    Function<String, Map<String, Object>> place =
        id ->
            new HashMap<>(
                Map.of(
                    "id",
                    id,
                    "latitude",
                    random.nextDouble(35, 36),
                    "longitude",
                    random.nextDouble(-79, -78)));
    List<Map<String, Object>> served =
        IntStream.range(0, counties).mapToObj(i -> place.apply("c" + i)).toList();
    served.forEach(
        county ->
            county.putAll(
                Map.of(
                    "demand", 900, "capacity", 900, "localSupply", random.nextDouble(100, 500))));
    List<Map<String, Object>> warehouses =
        IntStream.range(0, branches).mapToObj(i -> place.apply("b" + i)).toList();
    warehouses.forEach(
        branch ->
            branch.putAll(
                Map.of(
                    "capacity",
                    375.0 * counties / branches,
                    "operatingCost",
                    300,
                    "existing",
                    false)));
    return Map.of(
        "counties", served,
        "branches", warehouses,
        "parameters",
            Map.of(
                "shippingCostPerMile",
                0.7,
                "wasteCostPerPound",
                5,
                "truckCapacity",
                110,
                "equityCap",
                0.1));
  }

  /** Keeps the date from changing under a test. */
  public static ZoneId zoneFarFromMidnight() {
    int hour = Instant.now().atZone(ZoneOffset.UTC).getHour();
    return ZoneId.of(hour >= 1 && hour < 23 ? "UTC" : "Pacific/Honolulu");
  }

  /** A study with this many points, each of which is an endless run. */
  public static Map<String, Object> endlessStudy(int points, double seconds) {
    Map<String, Object> study = new HashMap<>(endlessRun(seconds));
    study.putAll(
        Map.of(
            "kind",
            "sensitivity",
            "equityCaps",
            List.of(0.1),
            "truckCapacities",
            List.of(110),
            "shippingCosts",
            IntStream.range(0, points).mapToObj(i -> 0.7 + i / 1e4).toList()));
    return study;
  }
}
