package org.fairshare.data.planning.outlooks;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.jspecify.annotations.Nullable;

/** A supposed change in the supply of some coming months. */
public record SupplyChange(
    @Schema(description = "What the supply is multiplied by: 0.8 is a fifth less, and 0 stops it")
        double factor,
    @Schema(
            description =
                "The id of a national source or a county. By default, all supply changes.")
        @Nullable String source,
    @Schema(description = "By default, every food type changes") @Nullable FoodType foodType,
    @Schema(description = "By default, and at the earliest, next month") @Nullable YearMonth from,
    @Schema(description = "How many months it lasts. By default, it lasts to the end.")
        @Nullable Integer months) {

  static final int MOST = 20;
  private static final Range FACTOR = new Range("a factor", 0, 10);
  private static final Range MONTHS = new Range("a number of months", 1, OutlookAssembly.MONTHS);

  /** The names are those of the counties and sources, by id. */
  static SupplyChange read(Fields fields, YearMonth current, Map<String, String> names) {
    String source = fields.optionalText("source", Format.ID).orElse(null);
    if (source != null && !names.containsKey(source)) {
      fields.reject(
          "source", "is not the id of a source or a county", "GET …/sources lists the sources.");
    }
    YearMonth next = current.plusMonths(1);
    YearMonth last = current.plusMonths(OutlookAssembly.MONTHS - 1);
    YearMonth from = fields.optionalText("from", Format.MONTH).orElse(next);
    if (from.isBefore(next) || from.isAfter(last)) {
      fields.reject(
          "from",
          "is not a coming month of the outlook",
          "Give one from %s to %s.".formatted(next, last));
    }
    return new SupplyChange(
        fields.number("factor", FACTOR),
        source,
        fields.optionalText("foodType", FoodType.FORMAT).orElse(null),
        from,
        fields.has("months") ? (int) fields.wholeNumber("months", MONTHS) : null);
  }

  boolean touches(Period period) {
    long after = ChronoUnit.MONTHS.between(requireNonNull(from), period.month());
    return (foodType == null || foodType == period.foodType())
        && after >= 0
        && (months == null || after < months);
  }

  /** As in "Supply from USDA stops for 3 months from January 2027". */
  String inWords(Map<String, String> names) {
    return "%s%s %s %sfrom %s"
        .formatted(
            foodType == null ? "Supply" : "The supply of " + foodType + " food",
            source == null ? "" : " from " + names.get(source),
            factor == 0
                ? "stops"
                : (factor < 1 ? "falls by " : "rises by ") + Figures.percent(Math.abs(factor - 1)),
            months == null ? "" : "for " + Figures.count(months, "month", "months") + " ",
            Figures.month(requireNonNull(from)));
  }
}
