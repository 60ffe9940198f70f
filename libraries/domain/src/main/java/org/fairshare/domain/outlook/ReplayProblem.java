package org.fairshare.domain.outlook;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fairshare.domain.Figures;

/** Past months in a row, each with what was known in it. */
public record ReplayProblem(List<PastMonth> months) {
  /**
   * One past month.
   *
   * @param known the outlook's problem as it then stood. Its first month has what was really
   *     received.
   * @param actual what really went out, by county and then by food type
   * @param outlasted those of its pounds that came from food which the rules had counted as spoiled
   */
  public record PastMonth(
      OutlookProblem known, Map<String, Map<String, Double>> actual, double outlasted) {
    public SupplyMonth supply() {
      return known.months().get(0);
    }

    /**
     * With the months and the capacities of a problem whose pounds are allotted, and its own stock
     * and past.
     */
    public PastMonth following(OutlookProblem allotted) {
      List<CountyNeed> counties =
          IntStream.range(0, known.counties().size())
              .mapToObj(
                  c -> known.counties().get(c).takingUpTo(allotted.counties().get(c).capacity()))
              .toList();
      return new PastMonth(
          new OutlookProblem(
              allotted.months(), known.foodTypes(), counties, known.parameters(), null),
          actual,
          outlasted);
    }

    double actualTo(String county) {
      return Figures.sum(actual.getOrDefault(county, Map.of()).values());
    }
  }

  /**
   * The problem of the month after these, for a policy that gave these in place of what really went
   * out. It has that policy's stock, and that policy's pounds in each county's past.
   */
  public OutlookProblem after(List<OutlookMonth> given) {
    OutlookProblem known = months.get(given.size()).known();
    Map<String, FoodStore> stores = new LinkedHashMap<>(known.foodTypes());
    if (!given.isEmpty()) {
      Map<String, Double> stock = given.get(given.size() - 1).stock();
      stores.replaceAll(
          (type, store) -> store.holding(stock.getOrDefault(type, store.openingStock())));
    }
    List<CountyNeed> counties = new ArrayList<>();
    for (CountyNeed county : known.counties()) {
      double past = county.pastPounds();
      for (int t = 0; t < given.size(); t++) {
        past += given.get(t).poundsTo(county.id()) - months.get(t).actualTo(county.id());
      }
      counties.add(county.havingHad(Math.max(0, past)));
    }
    return new OutlookProblem(
        known.months(), stores, counties, known.parameters(), known.futures());
  }

  /** Plans each month in turn, with nothing but that month's problem. */
  public List<OutlookMonth> roll(Function<OutlookProblem, OutlookMonth> policy) {
    List<OutlookMonth> given = new ArrayList<>();
    while (given.size() < months.size()) {
      given.add(policy.apply(after(given)).with(null));
    }
    return given;
  }

  /** What really went out, with the stock and spoilage that the same rules give it. */
  public List<OutlookMonth> actual() {
    Iterator<PastMonth> past = months.iterator();
    return roll(
        problem ->
            OutlookMonth.of(problem.months().get(0), problem.foodTypes(), past.next().actual()));
  }

  /** The pounds that {@link #actual()} counts as spoiled, though they went out later. */
  public double outlasted() {
    return months.stream().mapToDouble(PastMonth::outlasted).sum();
  }

  public List<String> brokenRules(Replay replay) {
    List<String> broken = new ArrayList<>();
    for (List<OutlookMonth> given : List.of(replay.outlook(), replay.monthByMonth())) {
      if (!given.stream()
          .map(OutlookMonth::month)
          .toList()
          .equals(months.stream().map(month -> month.supply().month()).toList())) {
        return List.of("the months differ from the problem's");
      }
      for (int t = 0; t < given.size(); t++) {
        OutlookProblem problem = after(given.subList(0, t));
        broken.addAll(
            OutlookChecker.brokenRules(
                problem.months().get(0), problem.foodTypes(), problem.counties(), given.get(t)));
      }
    }
    return broken;
  }
}
