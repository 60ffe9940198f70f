package org.fairshare.domain.outlook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Holds an outlook to the rules of its problem, with no code from the solver. */
public final class OutlookChecker {
  /** What rounding may add to a figure. */
  static final double POUNDS = 1;

  private static final double SCORE = 1e-6;

  private OutlookChecker() {}

  public static List<String> brokenRules(OutlookProblem problem, Outlook outlook) {
    List<OutlookMonth> months = outlook.months();
    if (!months.stream()
        .map(OutlookMonth::month)
        .toList()
        .equals(problem.months().stream().map(SupplyMonth::month).toList())) {
      return List.of("the months differ from the problem's");
    }
    List<String> broken = new ArrayList<>();
    Map<String, FoodStore> stores = problem.foodTypes();
    for (int t = 0; t < months.size(); t++) {
      broken.addAll(
          brokenRules(problem.months().get(t), stores, problem.counties(), months.get(t)));
      stores = months.get(t).leaves(stores);
    }
    for (CountyNeed county : problem.counties()) {
      for (String type : problem.foodTypes().keySet()) {
        if (months.get(0).pounds(county.id(), type) < county.least(type) - POUNDS) {
          broken.add(
              "%s has had more %s than it is given, or is below its floor"
                  .formatted(county.id(), type));
        }
        for (int t = 0; t < months.size() && problem.followsTheRule(); t++) {
          if (Math.abs(
                  months.get(t).pounds(county.id(), type)
                      - problem.months().get(t).allotted(county.id(), type))
              > POUNDS) {
            broken.add(
                "%s: %s does not get its allotted %s"
                    .formatted(months.get(t).month(), county.id(), type));
          }
        }
      }
    }
    double score = Score.of(problem, months);
    if (!(Math.abs(score - outlook.score()) <= SCORE)) {
      broken.add("it says that it scores %s, but scores %s".formatted(outlook.score(), score));
    }
    return broken;
  }

  /** The rules of one month, which opens with the stock of these stores. */
  static List<String> brokenRules(
      SupplyMonth supply,
      Map<String, FoodStore> stores,
      List<CountyNeed> counties,
      OutlookMonth month) {
    List<String> broken = new ArrayList<>();
    Map<String, CountyNeed> byId =
        counties.stream().collect(Collectors.toMap(CountyNeed::id, county -> county));
    month
        .pounds()
        .forEach(
            (id, types) ->
                types.forEach(
                    (type, pounds) -> {
                      CountyNeed county = byId.get(id);
                      if (county == null
                          || !(pounds >= 0 && pounds <= county.limit(type) + POUNDS)) {
                        broken.add(
                            "%s: %s cannot take %s lb of %s"
                                .formatted(month.month(), id, pounds, type));
                      }
                    }));
    stores.forEach(
        (type, store) -> {
          double left = store.openingStock() + supply.supply(type) - month.delivered(type);
          if (!(left >= -POUNDS)) {
            broken.add("%s: %s lb more %s than there is".formatted(month.month(), -left, type));
          } else if (!(Math.abs(month.stock(type) - store.carried(left)) <= POUNDS
              && Math.abs(month.stock(type) + month.spoiled(type) - left) <= POUNDS)) {
            broken.add(
                "%s: the stock and spoilage of %s do not follow from the pounds"
                    .formatted(month.month(), type));
          }
        });
    return broken;
  }
}
