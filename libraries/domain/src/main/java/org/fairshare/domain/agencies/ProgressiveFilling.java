package org.fairshare.domain.agencies;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fairshare.domain.Bisection;
import org.fairshare.domain.Figures;

/**
 * Shares pounds by progressive filling (max-min fairness: Bertsekas and Gallager, <i>Data
 * Networks</i>, 1992, section 6.5). One level rises for all claims. Each stays at its floor until
 * the level reaches that, and stops at its ceiling.
 */
final class ProgressiveFilling {
  /** Far below a pound, and far above the error of a sum. */
  static final double SPECK = 1e-4;

  /**
   * A county or an agency. Its three limits are on what it is still to get, in rising order.
   *
   * @param promised the part of its floor that gives way last, since a planner has stated it
   */
  record Claim(double need, double had, double promised, double least, double most) {
    double at(double level) {
      return Math.max(least, Math.min(most, level * need - had));
    }

    /** With no need, no level lifts it from its floor. */
    double reach() {
      return need > 0 ? most : least;
    }
  }

  private final List<Claim> claims;
  private final double placed;
  private final double level;
  private final double[] exact;

  ProgressiveFilling(double pounds, List<Claim> claims) {
    this.claims = claims;
    placed = Math.min(pounds, total(Claim::reach));
    double highest =
        claims.stream()
            .mapToDouble(claim -> Figures.ratio(claim.had + placed, claim.need))
            .max()
            .orElse(0);
    level =
        Bisection.least(0, highest, fill -> total(claim -> claim.at(fill)) >= placed - SPECK / 10);
    exact =
        claims.stream()
            .mapToDouble(placed < total(Claim::least) ? belowTheFloors() : claim -> claim.at(level))
            .toArray();
  }

  static double wholeIn(double pounds) {
    return Math.floor(pounds + SPECK);
  }

  /** The fill at which the pounds add up. It is zero if the floors take them all. */
  double level() {
    return level;
  }

  /** All of the pounds, unless the ceilings cannot take them. */
  double placed() {
    return placed;
  }

  double exact(int claim) {
    return exact[claim];
  }

  /**
   * The largest remainder method: all are rounded down, and the pounds left over go to the largest
   * fractions, first among the claims that have room for one more.
   */
  long[] wholePounds() {
    long[] whole = DoubleStream.of(exact).mapToLong(pounds -> (long) (pounds + SPECK)).toArray();
    IntStream.range(0, exact.length)
        .filter(i -> exact[i] > whole[i])
        .boxed()
        .sorted(
            Comparator.comparing((Integer i) -> whole[i] + 1 > claims.get(i).reach())
                .thenComparingDouble(i -> whole[i] - exact[i]))
        .limit(Math.max(0, Math.round(placed) - LongStream.of(whole).sum()))
        .forEachOrdered(i -> whole[i]++);
    return whole;
  }

  /** Too little for the floors: they all give way by the same fraction, the promised parts last. */
  private ToDoubleFunction<Claim> belowTheFloors() {
    double promised = total(Claim::promised);
    double ofPromises = Math.min(1, Figures.ratio(placed, promised));
    double ofTheRest =
        Figures.ratio(Math.max(0, placed - promised), total(Claim::least) - promised);
    return claim -> ofPromises * claim.promised + ofTheRest * (claim.least - claim.promised);
  }

  private double total(ToDoubleFunction<Claim> figure) {
    double total = 0;
    for (Claim claim : claims) {
      total += figure.applyAsDouble(claim);
    }
    return total;
  }
}
