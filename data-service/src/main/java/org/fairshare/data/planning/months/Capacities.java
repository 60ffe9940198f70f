package org.fairshare.data.planning.months;

import java.util.List;
import org.fairshare.data.planning.months.Figure.Origin;
import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.input.Range;
import org.jspecify.annotations.Nullable;

/** Works out how many pounds a county, a branch or an agency can take in a month. */
final class Capacities {
  private static final int LEAST_HISTORY_MONTHS = 3;
  private static final double CAPACITY_PERCENTILE = 0.9;

  private Capacities() {}

  /** The months are the pounds of each month of history, in rising order. */
  static Figure of(@Nullable Double stated, double[] months, double headroom) {
    return of(stated, months, headroom, 1);
  }

  /** A surge lifts a capacity that comes from history. */
  static Figure of(@Nullable Double stated, double[] months, double headroom, double surge) {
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
                usual,
                headroom,
                "The 90th percentile of " + months.length + " months of distributions")
            .inASurge(surge)
        : Figure.missing(
            "No capacity is stated, and " + months.length + " months of distributions give zero");
  }

  /**
   * A county cannot take more than its agencies can. If one of them has no limit, and the county
   * has none either, it is taken as able to meet its demand.
   *
   * @param delivered what the county has had in the month, some of it perhaps by no active agency
   */
  static Figure ofCounty(
      Figure own, List<Roster.Agency> agencies, double delivered, Figure demand) {
    double total =
        Math.min(
            agencies.stream().mapToDouble(Roster.Agency::limit).sum(),
            delivered + agencies.stream().mapToDouble(Roster.Agency::room).sum());
    boolean hasOwn = own.origin() != Origin.MISSING;
    if (Double.isInfinite(total)) {
      return hasOwn || demand.origin() == Origin.MISSING
          ? own
          : new Figure(
              demand.pounds(),
              demand.origin(),
              "Its demand, since no limit is known for the county or for all of its agencies");
    }
    if (hasOwn && own.pounds() <= total) {
      return own;
    }
    return new Figure(
        Math.min(Figures.round(total, 2), Range.POUNDS.most()),
        agencies.stream().anyMatch(Roster.Agency::capacityFromHistory)
            ? Origin.HISTORY
            : Origin.STATED,
        agencies.isEmpty()
            ? "All of its agencies are closed"
            : "The most that its "
                + Figures.count(agencies.size(), "active agency", "active agencies")
                + " can take");
  }

  /** With bands, the county's own history sets no limit, since its agencies' does. */
  static Figure ofBands(
      @Nullable Double stated, List<Roster.Agency> agencies, double delivered, Figure demand) {
    double total = delivered + agencies.stream().mapToDouble(Roster.Agency::room).sum();
    if (stated != null && stated <= total) {
      return Figure.stated(stated);
    }
    return Double.isInfinite(total) || agencies.isEmpty()
        ? ofCounty(Figure.missing("No capacity is stated"), agencies, delivered, demand)
        : new Figure(
            Math.min(Figures.roundUp(total, 2), Range.POUNDS.most()),
            Origin.LEDGER,
            "The ceilings of its "
                + Figures.count(agencies.size(), "active agency", "active agencies"));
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
