package org.fairshare.domain.measures;

import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The box plot of |fill − fill| over all pairs of counties. Quartiles interpolate as a
 * spreadsheet's PERCENTILE.INC does.
 */
public record PairwiseInequity(
    long pairs,
    double least,
    double lowerQuartile,
    double median,
    double upperQuartile,
    double most) {

  static Optional<PairwiseInequity> of(double[] sortedFills) {
    long pairs = sortedFills.length * (sortedFills.length - 1L) / 2;
    if (pairs == 0) {
      return Optional.empty();
    }
    double[] at =
        DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
            .map(fraction -> atRank(sortedFills, fraction * (pairs - 1)))
            .toArray();
    return Optional.of(new PairwiseInequity(pairs, at[0], at[1], at[2], at[3], at[4]));
  }

  private static double atRank(double[] fills, double rank) {
    double below = smallest(fills, (long) Math.floor(rank));
    return below + rank % 1 * (smallest(fills, (long) Math.ceil(rank)) - below);
  }

  /**
   * The difference that has {@code rank} others before it. Thousands of counties make millions of
   * pairs, so it is found by halving, on the bits of a double, which sort as its values do.
   */
  private static double smallest(double[] fills, long rank) {
    long low = 0;
    long high = Double.doubleToLongBits(fills[fills.length - 1] - fills[0]);
    while (low < high) {
      long middle = low + (high - low) / 2;
      if (pairsWithin(fills, Double.longBitsToDouble(middle)) > rank) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return Double.longBitsToDouble(low);
  }

  private static long pairsWithin(double[] fills, double difference) {
    long pairs = 0;
    int first = 0;
    for (int last = 0; last < fills.length; last++) {
      while (fills[last] - fills[first] > difference) {
        first++;
      }
      pairs += last - first;
    }
    return pairs;
  }
}
