package org.fairshare.outlook;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fairshare.domain.Bisection;
import org.fairshare.domain.Figures;

/**
 * Shares food out by water-filling: the lowest fills rise first, each as far as its capacity
 * allows.
 */
final class EvenShare {
  /** Less than this is rounding. */
  private static final double LEAST_POUNDS = 0.005;

  private EvenShare() {}

  /** Adds up to so many pounds to those that the counties have. */
  static void add(double extra, Commodity type, double[] pounds) {
    if (extra < LEAST_POUNDS) {
      return;
    }
    double food = Arrays.stream(pounds).sum() + extra;
    double highestFill =
        counties(type)
            .mapToDouble(c -> Figures.ratio(type.limit[c], type.demand[c]))
            .max()
            .orElse(0);
    double fill =
        Bisection.most(
            0,
            highestFill,
            level -> counties(type).mapToDouble(c -> at(level, type, pounds, c)).sum() <= food);
    Arrays.setAll(pounds, c -> at(fill, type, pounds, c));
  }

  private static double at(double fill, Commodity type, double[] pounds, int county) {
    return Math.max(pounds[county], Math.min(type.limit[county], fill * type.demand[county]));
  }

  private static IntStream counties(Commodity type) {
    return IntStream.range(0, type.demand.length);
  }
}
