package org.fairshare.report.outlooks;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.fairshare.domain.Figures;

/** The four measures by which a replay is judged. */
enum ReplayMeasure {
  WASTE("waste", false, 10, Performance::wastedPounds, Figures::wholePounds),
  LEANEST_MONTH(
      "the leanest month", true, 0.0005, Performance::leanestMonthFill, ReplayMeasure::ofNeed),
  LEAST_SERVED(
      "the least-served county", true, 0.0005, Performance::leastServedFill, ReplayMeasure::ofNeed),
  DEVIATION(
      "the largest fairshare deviation",
      false,
      0.00005,
      way -> Math.abs(way.largestDeviation()),
      Figures::points);

  private final String subject;
  private final boolean moreIsBetter;

  /** A smaller difference would not show in the words. */
  private final double same;

  @SuppressWarnings("ImmutableEnumChecker") // Neither function has any state.
  private final ToDoubleFunction<Performance> figure;

  @SuppressWarnings("ImmutableEnumChecker")
  private final DoubleFunction<String> words;

  ReplayMeasure(
      String subject,
      boolean moreIsBetter,
      double same,
      ToDoubleFunction<Performance> figure,
      DoubleFunction<String> words) {
    this.subject = subject;
    this.moreIsBetter = moreIsBetter;
    this.same = same;
    this.figure = figure;
    this.words = words;
  }

  /** Above zero if ours is better, below if it is worse. */
  int compare(Performance ours, Performance other) {
    double more = figure.applyAsDouble(ours) - figure.applyAsDouble(other);
    return Math.abs(more) <= same ? 0 : (more > 0) == moreIsBetter ? 1 : -1;
  }

  /** As in "waste (0 lb against 1,200 lb)". */
  String inWords(Performance ours, Performance other) {
    return "%s (%s against %s)"
        .formatted(
            subject,
            words.apply(figure.applyAsDouble(ours)),
            words.apply(figure.applyAsDouble(other)));
  }

  private static String ofNeed(double fill) {
    return Figures.percent(fill) + " of need";
  }
}
