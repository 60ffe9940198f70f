package org.fairshare.domain.outlook;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.fairshare.domain.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Works out each county's {@link CountyPath}, and says why it gets more or less than its plain
 * share.
 */
final class CountyPaths {
  /** A standing this close to 1 counts as fair. */
  static final double NEAR = 0.02;

  /** Pounds this close to the plain share need no explaining. */
  private static final double SAME = 0.01;

  private final OutlookProblem problem;
  private final List<OutlookMonth> months;

  /** Of all counties together: over the past, and then through each coming month. */
  private final double[] fills;

  private final double comingFill;
  private final boolean someAreOftenFull;
  private final Map<String, Double> comingFillByType = new HashMap<>();

  CountyPaths(OutlookProblem problem, List<OutlookMonth> months) {
    this.problem = problem;
    this.months = months;
    double pounds = problem.counties().stream().mapToDouble(CountyNeed::pastPounds).sum();
    double demand = problem.counties().stream().mapToDouble(CountyNeed::pastDemand).sum();
    fills = new double[months.size() + 1];
    fills[0] = Figures.ratio(pounds, demand);
    for (int t = 1; t <= months.size(); t++) {
      pounds += months.get(t - 1).allDelivered();
      fills[t] = Figures.ratio(pounds, demand + t * problem.monthlyDemand());
    }
    comingFill = Figures.ratio(monthly(OutlookMonth::allDelivered), problem.monthlyDemand());
    someAreOftenFull = problem.counties().stream().anyMatch(this::isOftenFull);
    for (String type : problem.foodTypes().keySet()) {
      double need = problem.counties().stream().mapToDouble(county -> county.demand(type)).sum();
      comingFillByType.put(type, Figures.ratio(monthly(month -> month.delivered(type)), need));
    }
  }

  CountyPath of(CountyNeed county) {
    List<Double> standings = new ArrayList<>();
    double pounds = 0;
    YearMonth fairFrom = null;
    for (OutlookMonth month : months) {
      pounds += month.poundsTo(county.id());
      double standing =
          problem.followsTheRule()
              ? standingIn(standings.size(), county)
              : standing(county, pounds, standings.size() + 1);
      standings.add(standing);
      fairFrom = Math.abs(standing - 1) > NEAR ? null : requireNonNullElse(fairFrom, month.month());
    }
    double plainShare = comingFill * months.size() * county.allDemand();
    double before = standing(county, 0, 0);
    return new CountyPath(
        county.id(),
        county.name(),
        Figures.round(pounds, 0),
        Figures.round(plainShare, 0),
        county.pastDemand() > 0 ? before : null,
        standings,
        fairFrom,
        problem.followsTheRule()
            ? underTheRule(county, standings, fairFrom)
            : why(county, plainShare > 0 ? pounds / plainShare - 1 : 0, before)
                + wayBack(before, standings.get(standings.size() - 1), fairFrom));
  }

  private double standingIn(int index, CountyNeed county) {
    OutlookMonth month = months.get(index);
    SupplyMonth beside = problem.months().get(index);
    double fair =
        (month.allDelivered() + Figures.sum(beside.fromPrograms().values()))
            * county.allDemand()
            / problem.monthlyDemand();
    return fair > 0
        ? Figures.round((month.poundsTo(county.id()) + beside.fromPrograms(county.id())) / fair, 4)
        : 1;
  }

  private String underTheRule(
      CountyNeed county, List<Double> standings, @Nullable YearMonth fairFrom) {
    YearMonth first = problem.firstMonth();
    if (first.equals(fairFrom)) {
      return county.name() + " gets its fairshare in every month.";
    }
    String now =
        "%s gets %s of its fairshare in %s"
            .formatted(county.name(), Figures.percent(standings.get(0)), Figures.month(first));
    if (fairFrom != null) {
      return now + ", and reaches it in " + Figures.month(fairFrom) + ".";
    }
    double last = standings.get(standings.size() - 1);
    List<String> full = typesThatItCannotTake(county);
    return "%s, and %s in %s. %s"
        .formatted(
            now,
            Figures.percent(last),
            Figures.month(months.get(months.size() - 1).month()),
            last > 1
                ? "Its agencies come down a step at a time, or others cannot take their part."
                : full.isEmpty()
                    ? "Its agencies grow a step at a time."
                    : "Its agencies cannot yet take its part of the food ("
                        + String.join(", ", full)
                        + ").");
  }

  private double standing(CountyNeed county, double comingPounds, int through) {
    double fair = fills[through] * county.demandThrough(through);
    return fair > 0 ? Figures.round((county.pastPounds() + comingPounds) / fair, 4) : 1;
  }

  private String why(CountyNeed county, double extra, double before) {
    List<String> reasons = new ArrayList<>();
    List<String> full = typesThatItCannotTake(county);
    boolean catchesUp = problem.parameters().catchUp() > 0;
    if (Math.abs(extra) < SAME) {
      return county.name()
          + " gets about its plain share"
          + (catchesUp && before < 1 - NEAR && isOftenFull(county)
              ? ", and its capacity holds back its catching up."
              : ".");
    }
    if (extra < 0 && !full.isEmpty()) {
      reasons.add("it has no room for its part of the food (" + String.join(", ", full) + ")");
    }
    if (catchesUp && (extra > 0 ? before < 1 - NEAR : before > 1 + NEAR)) {
      reasons.add("it has had %s than its fairshare".formatted(moreOrLess(before - 1)));
    }
    if (reasons.isEmpty()) {
      reasons.add(otherReason(county, extra));
    }
    return "%s gets %s than its plain share, because %s."
        .formatted(county.name(), moreOrLess(extra), String.join(", and ", reasons));
  }

  private String otherReason(CountyNeed county, double extra) {
    double forItsMix =
        comingFillByType.entrySet().stream()
            .mapToDouble(type -> type.getValue() * county.demand(type.getKey()))
            .sum();
    double mix = forItsMix / (comingFill * county.allDemand()) - 1;
    if (mix * Math.signum(extra) >= SAME) {
      return "it needs more of the food types that are " + (extra > 0 ? "plentiful" : "scarce");
    }
    if (extra > 0) {
      double early =
          Figures.sum(county.alreadyDelivered().values()) / county.allDemand()
              - months.get(0).allDelivered() / problem.monthlyDemand();
      if (early > extra * comingFill * months.size() / 2) {
        return "it has already had more than its part of this month's food";
      }
      return someAreOftenFull
          ? "other counties cannot take all of theirs"
          : "other counties have had more so far";
    }
    return isOftenFull(county)
        ? "it is full in the months that have most food"
        : "other counties are catching up";
  }

  private static String wayBack(double before, double after, @Nullable YearMonth fairFrom) {
    if (fairFrom == null) {
      return " It ends with %s than its fairshare.".formatted(moreOrLess(after - 1));
    }
    return Math.abs(before - 1) > NEAR
        ? " It is back at its fairshare by " + Figures.month(fairFrom) + "."
        : "";
  }

  private List<String> typesThatItCannotTake(CountyNeed county) {
    return problem.foodTypes().keySet().stream()
        .filter(
            type ->
                county.limit(type)
                    < (1 - SAME) * comingFillByType.getOrDefault(type, 0.0) * county.demand(type))
        .toList();
  }

  private boolean isOftenFull(CountyNeed county) {
    return county.demand().keySet().stream()
        .filter(type -> county.demand(type) > 0)
        .anyMatch(
            type ->
                4
                        * months.stream()
                            .filter(
                                month -> month.pounds(county.id(), type) > county.limit(type) - 1)
                            .count()
                    >= months.size());
  }

  private double monthly(ToDoubleFunction<OutlookMonth> figure) {
    return months.stream().mapToDouble(figure).average().orElse(0);
  }

  private static String moreOrLess(double difference) {
    return Figures.number(Figures.round(100 * Math.abs(difference), 0))
        + (difference > 0 ? "% more" : "% less");
  }
}
