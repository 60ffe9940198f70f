package org.fairshare.data.months;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.data.ledger.MonthlyPounds;
import org.fairshare.data.months.Figure.Origin;
import org.fairshare.data.places.CountyDetails;
import org.fairshare.domain.Figures;
import org.fairshare.domain.measures.Need;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.domain.scenario.FoodType;

/** Works out demand, capacity and supply from a month's records. */
final class Derivations {
  private static final int LEAST_HISTORY_MONTHS = 3;
  private static final double CAPACITY_PERCENTILE = 0.9;

  private final MonthRecords records;
  private final FoodType foodType;
  private final NeedMeasure measure;
  private final boolean hasNoMeasure;

  Derivations(MonthRecords records) {
    this.records = records;
    foodType = records.period().foodType();
    NeedMeasure chosen = records.settings().needMeasure();
    List<Need> needs = records.counties().stream().map(county -> county.details().need()).toList();
    measure = NeedMeasure.inUse(chosen, needs);
    hasNoMeasure = chosen == null && NeedMeasure.countedIn(needs).isEmpty();
  }

  Figure demand(CountyDetails county) {
    Need need = county.need();
    double each = records.settings().poundsPerPerson(foodType);
    Optional<Double> pounds = need.demand(measure, records.period(), each);
    if (pounds.isEmpty()) {
      return Figure.missing(whyNoDemand(need));
    }
    if (county.demand().containsKey(foodType)) {
      return Figure.stated(pounds.get());
    }
    Map.Entry<Integer, Long> count =
        need.countIn(measure, records.period().month().getYear()).orElseThrow();
    return new Figure(
        pounds.get(),
        Origin.POVERTY,
        "%s %s in %s, at %s lb each"
            .formatted(
                Figures.number((double) count.getValue()),
                measure.people(),
                count.getKey(),
                Figures.number(each)),
        measure);
  }

  private String whyNoDemand(Need need) {
    String noCount = "No demand is stated, and there is no count of " + measure.people();
    if (hasNoMeasure) {
      return noCount + " or of " + NeedMeasure.FOOD_INSECURITY.people();
    }
    return NeedMeasure.countedIn(List.of(need)).stream()
        .findFirst()
        .map(
            other ->
                "%s. Its count of %s is not used, because all counties go by one measure, which the setting needMeasure chooses"
                    .formatted(noCount, other.people()))
        .orElse(noCount);
  }

  Figure capacity(String id, Map<FoodType, Double> statedByType, MonthlyPounds history) {
    Double stated = statedByType.get(foodType);
    if (stated != null) {
      return Figure.stated(stated);
    }
    double[] months = history.sortedFor(id);
    if (months.length < LEAST_HISTORY_MONTHS) {
      return Figure.missing(
          "No capacity is stated, and %s of the last twelve months have distributions, where %s are needed"
              .formatted(months.length, LEAST_HISTORY_MONTHS));
    }
    double usual = Figures.round(Figures.percentile(months, CAPACITY_PERCENTILE), 2);
    // A capacity of zero would hold every county's fill at zero, so only a person may say it.
    return usual > 0
        ? withHeadroom(
            usual, "The 90th percentile of " + months.length + " months of distributions")
        : Figure.missing(
            "No capacity is stated, and " + months.length + " months of distributions give zero");
  }

  /** History shows what a place was given, which can be less than it could have taken. */
  private Figure withHeadroom(double pounds, String explanation) {
    double headroom = records.settings().capacityHeadroom();
    return headroom == 0
        ? new Figure(pounds, Origin.HISTORY, explanation)
        : new Figure(
            Figures.round(pounds * (1 + headroom), 2),
            Origin.HISTORY,
            "%s (%s), plus %s%% of headroom"
                .formatted(explanation, Figures.pounds(pounds), Figures.number(100 * headroom)));
  }

  /** Until the month ends, a place is expected to give at least its average. */
  Figure supply(String id) {
    double donated = records.donated().getOrDefault(id, 0.0);
    double[] months = records.receivedHistory().sortedFor(id);
    double estimate = Figures.round(Arrays.stream(months).average().orElse(0), 0);
    if (records.ended() || !records.settings().estimateSupply() || estimate <= donated) {
      return new Figure(donated, Origin.DONATIONS, "The month's donations, pledged or received");
    }
    return new Figure(
        estimate,
        Origin.ESTIMATE,
        "Supply is an estimate: the average of %s past months. %s are pledged or received so far"
            .formatted(months.length, Figures.pounds(donated)));
  }
}
