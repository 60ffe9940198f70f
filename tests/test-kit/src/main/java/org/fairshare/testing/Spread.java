package org.fairshare.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The results of a benchmark's runs. It prints as their median, with the least and the most. */
public final class Spread {
  /** How often a benchmark measures each thing. */
  public static final int RUNS = Integer.getInteger("runs", 3);

  private final List<Double> values = new ArrayList<>();

  public void add(double value) {
    values.add(value);
    Collections.sort(values);
  }

  public double median() {
    return (values.get((values.size() - 1) / 2) + values.get(values.size() / 2)) / 2;
  }

  @Override
  public String toString() {
    String figure = median() < 10 ? "%.2f" : median() < 100 ? "%.1f" : "%,.0f";
    return String.format(
        Locale.US,
        "# (# to #)".replace("#", figure),
        median(),
        values.get(0),
        values.get(values.size() - 1));
  }
}
