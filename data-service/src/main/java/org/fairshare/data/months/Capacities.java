package org.fairshare.data.months;

import org.fairshare.domain.Figures;
import org.jspecify.annotations.Nullable;

/** Works out how many pounds a county, a branch or an agency can take in a month. */
final class Capacities {
  private static final int LEAST_HISTORY_MONTHS = 3;
  private static final double CAPACITY_PERCENTILE = 0.9;

  private Capacities() {}

  /** The months are the pounds of each month of history, in rising order. */
  static Figure of(@Nullable Double stated, double[] months, double headroom) {
    if (stated != null) {
      return Figure.stated(stated);
    }

    if (months.length < LEAST_HISTORY_MONTHS) {
      return Figure.missing(
          "No capacity is stated, and %s of the last twelve months have distributions, where %s are needed"
              .formatted(months.length, LEAST_HISTORY_MONTHS));
    }
    double usual = Figures.round(Figures.percentile(months, CAPACITY_PERCENTILE), 2);
    // A capacity of zero would hold every county's fill at zero, so only a person may say it.
    return usual > 0
        ? withHeadroom(
            usual, headroom, "The 90th percentile of " + months.length + " months of distributions")
        : Figure.missing(
            "No capacity is stated, and " + months.length + " months of distributions give zero");
  }

  /** History shows what a place was given, which can be less than it could have taken. */
  private static Figure withHeadroom(double pounds, double headroom, String explanation) {
    return headroom == 0
        ? new Figure(pounds, Origin.HISTORY, explanation)
        : new Figure(
            Figures.round(pounds * (1 + headroom), 2),
            Origin.HISTORY,
            "%s (%s), plus %s%% of headroom"
                .formatted(explanation, Figures.pounds(pounds), Figures.number(100 * headroom)));
  }
}
