package org.fairshare.data.planning.months;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.measures.NeedMeasure;
import org.jspecify.annotations.Nullable;

/** A figure of a scenario, and where it came from. */
public record Figure(
    double pounds,
    Origin origin,
    String explanation,
    @Schema(
            description =
                "With the origin POVERTY, which stands for any count of people in need: whose count"
                    + " it is")
        @Nullable NeedMeasure needMeasure) {
  /**
   * {@code MISSING} marks a figure that the food bank still has to supply. A client may refuse a
   * value that it does not know, so a new distinction goes in a field of its own.
   */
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

  public Figure(double pounds, Origin origin, String explanation) {
    this(pounds, origin, explanation, null);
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
