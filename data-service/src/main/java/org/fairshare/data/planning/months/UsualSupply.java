package org.fairshare.data.planning.months;

import java.util.Map;
import java.util.TreeMap;
import org.fairshare.domain.Figures;

/**
 * What each place would give of a month's expected pounds. A gift up to that is part of the
 * forecast, and what a place gives beyond it is on top. The month's plan and the outlook both go by
 * this, so that they expect the same pounds.
 */
public final class UsualSupply {
  private final double expected;
  private final double scale;
  private final Map<String, Double> byPlace = new TreeMap<>();

  /**
   * @param weights by place, such as its pounds in an average month
   */
  public UsualSupply(double expected, Map<String, Double> weights) {
    this.expected = expected;
    scale = Figures.round(Figures.ratio(expected, Figures.sum(weights.values())), 12);
    weights.forEach((place, weight) -> byPlace.put(place, scale * weight));
  }

  public double of(String place) {
    return byPlace.getOrDefault(place, 0.0);
  }

  /** The month's pounds, if each place gives its usual or what is given here, whichever is more. */
  public double totalWith(Map<String, Double> given) {
    return expected + beyond(given);
  }

  /** The pounds by which places are over their own usual. */
  double beyond(Map<String, Double> given) {
    return given.entrySet().stream()
        .mapToDouble(gift -> Math.max(0, gift.getValue() - of(gift.getKey())))
        .sum();
  }

  /** The pounds by which places are under their own usual. */
  double lag(Map<String, Double> given) {
    return byPlace.keySet().stream().mapToDouble(place -> lagOf(place, given)).sum();
  }

  double lagOf(String place, Map<String, Double> given) {
    return Math.max(0, of(place) - given.getOrDefault(place, 0.0));
  }

  /** Whether the month is expected to bring just the sum of the weights. */
  boolean isAverage() {
    return scale == 1;
  }
}
