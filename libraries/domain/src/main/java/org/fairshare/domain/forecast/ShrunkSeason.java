package org.fairshare.domain.forecast;

import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;

/**
 * Seasonal indices that keep only as much of their pattern as stands out from the noise (shrinkage,
 * after Miller and Williams, 2003). A quiet ledger keeps its whole season, and a noisy one gets a
 * smooth season, or none.
 */
final class ShrunkSeason {
  /** The part of noise's variance that smoothing by ¼, ½, ¼ keeps, and also that it takes off. */
  private static final double NOISE_PART = 0.375;

  /** A month is a one-time event if it is this many usual changes from its other years. */
  private static final double MOST_CHANGES = 3;

  private static final int LEAST_CHANGES_TO_TELL_DRIFT = 6;

  private ShrunkSeason() {}

  /**
   * @param steady pounds by month, with no growth in them
   */
  static Season of(NavigableMap<YearMonth, Double> steady) {
    Map<Month, double[]> years = byCalendarMonth(steady);
    NavigableMap<YearMonth, Double> ordinary = withoutOneTimeEvents(steady, years);
    Map<Month, Double> means = new EnumMap<>(Month.class);
    byCalendarMonth(ordinary).forEach((month, pounds) -> means.put(month, mean(pounds)));
    double level = Figures.ratio(Figures.sum(means.values()), means.size());
    if (level == 0) {
      return Season.NONE;
    }
    Season raw = Season.of(month -> meanIn(month, means, level) / level);
    Season smooth = raw.smoothed();
    double roughness = meanSquare(month -> raw.at(month) - smooth.at(month));
    double swing = meanSquare(month -> smooth.at(month) - 1);

    // A mean of more years has less noise. Roughness counts as one more measurement of it, which
    // matters while few months are known twice.
    double[] changes = changes(ordinary);
    double inAMean =
        variance(changes)
            / (level * level)
            * mean(years.values().stream().mapToDouble(pounds -> 1.0 / pounds.length).toArray());
    double noise = (changes.length * NOISE_PART * inAMean + roughness) / (changes.length + 1);

    double ofSwing = Figures.ratio(Math.max(0, swing - noise), swing);
    double ofRoughness = Figures.ratio(Math.max(0, roughness - noise), roughness);
    return Season.of(
        month ->
            raw.at(month) == 0
                ? 0
                : 1
                    + ofSwing * (smooth.at(month) - 1)
                    + Math.min(ofSwing, ofRoughness) * (raw.at(month) - smooth.at(month)));
  }

  /** It takes three years to tell which one was odd. */
  private static NavigableMap<YearMonth, Double> withoutOneTimeEvents(
      NavigableMap<YearMonth, Double> steady, Map<Month, double[]> years) {
    double[] sizes = Arrays.stream(changes(steady)).map(Math::abs).sorted().toArray();
    if (sizes.length == 0) {
      return steady;
    }
    double most = MOST_CHANGES * Figures.percentile(sizes, 0.5);
    NavigableMap<YearMonth, Double> ordinary = new TreeMap<>(steady);
    ordinary.replaceAll(
        (month, pounds) -> {
          double[] others = Objects.requireNonNull(years.get(month.getMonth()));
          double median = Figures.percentile(others, 0.5);
          return others.length < 3 || median == 0
              ? pounds
              : Math.max(median - most, Math.min(median + most, pounds));
        });
    return ordinary;
  }

  /** A month that has never been known is taken to be like those beside it. */
  private static double meanIn(Month month, Map<Month, Double> means, double level) {
    Double known = means.get(month);
    return known != null
        ? known
        : Stream.of(month.minus(1), month.plus(1))
            .filter(means::containsKey)
            .mapToDouble(beside -> means.getOrDefault(beside, level))
            .average()
            .orElse(level);
  }

  /** From each month to the same one a year later, oldest first, unless both had nothing. */
  private static double[] changes(NavigableMap<YearMonth, Double> steady) {
    DoubleStream.Builder changes = DoubleStream.builder();
    steady.forEach(
        (month, pounds) -> {
          Double before = steady.get(month.minusYears(1));
          if (before != null && before + pounds > 0) {
            changes.add(pounds - before);
          }
        });
    return changes.build().toArray();
  }

  /**
   * Of one month's noise. A change holds the noise of two months. The step from one change to the
   * next holds that of four, but none of a level that has moved.
   */
  private static double variance(double[] changes) {
    double ofChanges = mean(Arrays.stream(changes).map(change -> change * change).toArray()) / 2;
    if (changes.length < LEAST_CHANGES_TO_TELL_DRIFT) {
      return ofChanges;
    }
    double[] steps =
        IntStream.range(1, changes.length)
            .mapToDouble(i -> Math.pow(changes[i] - changes[i - 1], 2))
            .toArray();
    return Math.min(ofChanges, mean(steps) / 4);
  }

  /** Each calendar month's pounds, from lowest to highest. */
  private static Map<Month, double[]> byCalendarMonth(Map<YearMonth, Double> pounds) {
    return pounds.entrySet().stream()
        .collect(
            Collectors.groupingBy(
                month -> month.getKey().getMonth(),
                () -> new EnumMap<>(Month.class),
                Collectors.collectingAndThen(
                    Collectors.toList(),
                    same -> same.stream().mapToDouble(Map.Entry::getValue).sorted().toArray())));
  }

  private static double meanSquare(ToDoubleFunction<Month> figure) {
    return mean(Stream.of(Month.values()).mapToDouble(figure).map(one -> one * one).toArray());
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(0);
  }
}
