package org.fairshare.report.outlooks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.domain.Figures;
import org.fairshare.domain.outlook.CountyPath;

/** An outlook in a few sentences. */
final class Headlines {
  /** A reserve of less than this part of a month's deliveries is not worth a sentence. */
  private static final double LEAST_RESERVE = 0.02;

  /** Rounding leaves up to this part of them on the shelves. */
  private static final double NEGLIGIBLE = 0.001;

  private Headlines() {}

  static List<String> of(
      List<FoodMonth> months, Map<String, List<FoodMonth>> byFoodType, List<CountyPath> counties) {
    List<String> sentences = new ArrayList<>(List.of(year(months), firstMonth(months)));
    byFoodType.forEach((type, ofType) -> runningOut(type, ofType).ifPresent(sentences::add));
    List<CountyPath> behind =
        counties.stream().filter(county -> CountyPath.isBehind(county.pastStanding())).toList();
    if (!behind.isEmpty()) {
      CountyPath furthest = behind.get(0);
      sentences.add(
          "%s behind. %s has had %s of its fairshare, and reaches %s by %s."
              .formatted(
                  Figures.count(behind.size(), "county is", "counties are"),
                  furthest.name(),
                  Figures.percent(requireNonNull(furthest.pastStanding())),
                  Figures.percent(furthest.lastStanding()),
                  Figures.month(months.get(months.size() - 1).month())));
    }
    return sentences;
  }

  private static String year(List<FoodMonth> months) {
    FoodMonth leanest = Collections.min(months, Comparator.comparingDouble(FoodMonth::needMet));
    String low = Figures.percent(leanest.needMet());
    long alike =
        months.stream().filter(month -> Figures.percent(month.needMet()).equals(low)).count() - 1;
    double spoiled = months.stream().mapToDouble(FoodMonth::spoiled).sum();
    return "Over twelve months, %s meet %s of the need, and %s. The leanest month is %s, at %s%s."
        .formatted(
            Figures.wholePounds(months.stream().mapToDouble(FoodMonth::delivered).sum()),
            Figures.percent(months.stream().mapToDouble(FoodMonth::needMet).average().orElse(0)),
            spoiled < 10 ? "nothing spoils" : Figures.wholePounds(spoiled) + " spoil",
            Figures.month(leanest.month()),
            low,
            alike == 0
                ? ""
                : ", and " + Figures.count(alike, "other is", "others are") + " as lean");
  }

  private static String firstMonth(List<FoodMonth> months) {
    FoodMonth first = months.get(0);
    return "%s %sgives out %s in all, and holds %s back for later months."
        .formatted(
            Figures.month(first.month()),
            first.openingStock() < Math.max(1, NEGLIGIBLE * first.delivered())
                ? ""
                : "starts with " + Figures.wholePounds(first.openingStock()) + " in stock, ",
            Figures.wholePounds(first.delivered()),
            first.stock() < Math.max(1, NEGLIGIBLE * first.delivered())
                ? "nothing"
                : Figures.wholePounds(first.stock()));
  }

  /**
   * The first month that counts on a reserve which is more likely gone than not. It is no news that
   * the shelves are empty in a month that means to send everything.
   */
  private static Optional<String> runningOut(String type, List<FoodMonth> months) {
    return months.stream()
        .filter(month -> month.stock() > LEAST_RESERVE * month.delivered())
        .filter(month -> month.ranges() != null && month.ranges().chanceOfNoStock() > 0.5)
        .findFirst()
        .map(
            month ->
                "The outlook holds %s of %s food in stock after %s, but that may well be used up by then."
                    .formatted(
                        Figures.wholePounds(month.stock()), type, Figures.month(month.month())));
  }
}
