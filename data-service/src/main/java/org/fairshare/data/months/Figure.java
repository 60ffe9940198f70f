package org.fairshare.data.months;

/** A figure of a scenario, and where it came from. */
public record Figure(double pounds, Origin origin, String explanation) {
  /** {@code MISSING} marks a figure that the food bank still has to supply. */
  public enum Origin {
    STATED,
    POVERTY,
    HISTORY,
    DONATIONS,
    ESTIMATE,
    CARRIED_OVER,
    LEDGER,
    MISSING
  }

  /** Whether past distributions set the figure. A run marks each capacity of which that is true. */
  boolean restsOnHistory() {
    return origin == Origin.HISTORY;
  }

  static Figure stated(double pounds) {
    return new Figure(pounds, Origin.STATED, "Stated by the food bank");
  }

  static Figure missing(String why) {
    return new Figure(0, Origin.MISSING, why);
  }
}
