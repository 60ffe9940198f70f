package org.fairshare.domain;

import java.util.function.DoublePredicate;

/** Finds where a condition starts to hold, if it then holds for all larger values. */
public final class Bisection {
  private static final int HALVINGS = 80;

  private Bisection() {}

  /** The least value of the range for which it holds; {@code high} if there is none. */
  public static double least(double low, double high, DoublePredicate holds) {
    if (holds.test(low)) {
      return low;
    }
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** For a condition that holds up to some value: that value; {@code low} if it never holds. */
  public static double most(double low, double high, DoublePredicate holds) {
    return 0 - least(-high, -low, value -> holds.test(-value));
  }
}
