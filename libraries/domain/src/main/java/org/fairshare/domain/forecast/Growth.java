package org.fairshare.domain.forecast;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.fairshare.domain.Figures;

/**
 * How fast supply grows or falls. Each month is compared only with the same month a year before, so
 * that a holiday peak cannot pass for growth, and the median change is taken (after the seasonal
 * slope of Hirsch, Slack and Smith, 1982).
 *
 * @param rate the logarithm of a year's factor
 * @param last the last known month
 */
record Growth(double rate, YearMonth last) {
  private static final int MONTHS_COMPARED = 24;

  private static final double MOST_RATE = 0.25;

  /**
   * Half of this rate is carried into the future, and less of a higher one. So fast a change is
   * often a single step, such as a new program.
   */
  private static final double DOUBTED_RATE = 0.2;

  /** How far a food bank's rate is thought to be from zero, before its ledger is read. */
  private static final double USUAL_RATE = 0.08;

  /** One or two changes cannot show their own spread, so this much is added. It fades with more. */
  private static final double ASSUMED_SPREAD = 0.2;

  /** Each month ahead grows by this part of the month before's (Gardner and McKenzie, 1985). */
  private static final double DAMPING = 0.98;

  /** The less the changes agree, the nearer to zero the rate is held. */
  static Growth of(MonthlySeries past) {
    YearMonth last = past.pounds().lastKey();
    double[] changes = changes(past);
    int count = changes.length;
    if (count == 0) {
      return new Growth(0, last);
    }
    double median = Math.max(-MOST_RATE, Math.min(MOST_RATE, Figures.percentile(changes, 0.5)));
    double squares = Arrays.stream(changes).map(change -> Math.pow(change - median, 2)).sum();
    double doubt = (squares + ASSUMED_SPREAD * ASSUMED_SPREAD / count) / count / count;
    return new Growth(median / (1 + doubt / (USUAL_RATE * USUAL_RATE)), last);
  }

  /** The newest ones, from lowest to highest. */
  private static double[] changes(MonthlySeries past) {
    DoubleStream.Builder changes = DoubleStream.builder();
    past.pounds()
        .descendingMap()
        .forEach(
            (month, pounds) -> {
              double before = past.pounds().getOrDefault(month.minusYears(1), 0.0);
              if (pounds > 0 && before > 0) {
                changes.add(Math.log(pounds / before));
              }
            });
    return changes.build().limit(MONTHS_COMPARED).sorted().toArray();
  }

  /** Each month's pounds, as if the food bank had always been of its last month's size. */
  NavigableMap<YearMonth, Double> removedFrom(MonthlySeries past) {
    NavigableMap<YearMonth, Double> steady = new TreeMap<>(past.pounds());
    steady.replaceAll((month, pounds) -> pounds / factorIn(month));
    return steady;
  }

  /** The food bank's size in a month ÷ that in the last known one. */
  double factorIn(YearMonth month) {
    double ahead = (double) ChronoUnit.MONTHS.between(last, month);
    if (ahead <= 0) {
      return Math.exp(rate * ahead / 12);
    }
    double lasting = rate / (1 + Math.pow(rate / DOUBTED_RATE, 6));
    return Math.exp(lasting * DAMPING * (1 - Math.pow(DAMPING, ahead)) / (1 - DAMPING) / 12);
  }
}
