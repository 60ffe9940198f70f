package org.fairshare.domain.programs;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.fairshare.domain.Figures;

/**
 * What a food bank's surges do to a month's need, and to what its history shows. It is not for
 * several threads.
 */
public final class Surges {
  private static final int MONTHS_TO_GO_BY = 6;

  private final List<Surge> all;
  private final Map<YearMonth, Map<String, Double>> factors = new HashMap<>();

  public Surges(List<Surge> all) {
    this.all = all;
  }

  /** The mean over the month's days. Of two surges on one day, the larger counts. */
  public double factor(String county, YearMonth month) {
    return factors.computeIfAbsent(month, this::factorsIn).getOrDefault(county, 1.0);
  }

  /**
   * Takes a surge's pounds out of history: all that a place had above its mean of the six ordinary
   * months before. With no such month, its pounds are divided by the factor.
   *
   * @param pounds by month and place
   */
  public NavigableMap<YearMonth, Map<String, Double>> takenOutOf(
      Map<YearMonth, Map<String, Double>> pounds, UnaryOperator<String> countyOf) {
    NavigableMap<YearMonth, Map<String, Double>> real = new TreeMap<>(pounds);
    NavigableMap<YearMonth, Map<String, Double>> ordinary = new TreeMap<>(pounds);
    for (YearMonth month : real.keySet()) {
      if (!factors.computeIfAbsent(month, this::factorsIn).isEmpty()) {
        Map<String, Double> rest = new HashMap<>(requireNonNull(real.get(month)));
        rest.replaceAll(
            (place, had) -> {
              String county = countyOf.apply(place);
              return factor(county, month) == 1
                  ? had
                  : ordinaryPartOf(
                      had, meanBefore(month, place, county, real), factor(county, month));
            });
        ordinary.put(month, rest);
      }
    }
    return ordinary;
  }

  /** Of the pounds that a place had in a month of a surge, those that it would have had anyway. */
  public static double ordinaryPartOf(double had, double usual, double factor) {
    return factor > 1 && usual > 0 ? Math.min(had, usual) : had / factor;
  }

  private double meanBefore(
      YearMonth month,
      String place,
      String county,
      NavigableMap<YearMonth, Map<String, Double>> real) {
    double[] months =
        real.headMap(month, false).entrySet().stream()
            .filter(earlier -> factor(county, earlier.getKey()) == 1)
            .mapToDouble(earlier -> earlier.getValue().getOrDefault(place, 0.0))
            .dropWhile(had -> had == 0)
            .toArray();
    return Arrays.stream(months, Math.max(0, months.length - MONTHS_TO_GO_BY), months.length)
        .average()
        .orElse(0);
  }

  private Map<String, Double> factorsIn(YearMonth month) {
    Map<String, Double> excess = new HashMap<>();
    for (int day = 1; day <= month.lengthOfMonth() && !all.isEmpty(); day++) {
      Map<String, Double> onTheDay = new HashMap<>();
      for (Surge surge : all) {
        if (surge.isOn(month.atDay(day))) {
          surge.counties().forEach(county -> onTheDay.merge(county, surge.factor() - 1, Math::max));
        }
      }
      onTheDay.forEach((county, more) -> excess.merge(county, more, Double::sum));
    }
    excess.replaceAll((county, sum) -> Figures.round(1 + sum / month.lengthOfMonth(), 4));
    return excess;
  }
}
