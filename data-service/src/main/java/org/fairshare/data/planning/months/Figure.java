package org.fairshare.data.planning.months;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.measures.NeedMeasure;
import org.jspecify.annotations.Nullable;

/** A figure of a scenario, and where it came from. */
public record Figure(
    double pounds,
    Origin origin,
    String explanation,
    @Schema(description = "Whose count it is, if the origin is a count of people")
        @Nullable NeedMeasure needMeasure) {
  /** {@code MISSING} marks a figure that the food bank still has to supply. */
  public enum Origin {
    STATED,
    POVERTY,
    FOOD_INSECURITY,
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

  Figure inASurge(double factor) {
    return factor == 1 || origin == Origin.MISSING
        ? this
        : new Figure(
            Math.min(Range.POUNDS.most(), Figures.round(factor * pounds, 2)),
            origin,
            explanation + ", times " + Figures.number(factor) + " for a surge",
            needMeasure);
  }

  static Figure stated(double pounds) {
    return new Figure(pounds, Origin.STATED, "Stated by the food bank");
  }

  static Figure missing(String why) {
    return new Figure(0, Origin.MISSING, why);
  }
}
