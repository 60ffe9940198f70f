package org.fairshare.report.history;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/** Some months in a row, of one food type or, with none, of all joined. */
public record Span(YearMonth first, YearMonth last, @Nullable FoodType foodType) {
  public static final int YEAR = 12;
  private static final int MOST_MONTHS = 120;

  public Span {
    long months = ChronoUnit.MONTHS.between(first, last) + 1;
    if (months < 1 || months > MOST_MONTHS) {
      throw new InvalidInputException(
          new Problem(
              "from",
              first.toString(),
              months < 1 ? "is after " + last : "is too long before " + last,
              "Ask for 1 to " + MOST_MONTHS + " months."));
    }
  }

  public static Span yearTo(YearMonth last, @Nullable FoodType foodType) {
    return new Span(last.minusMonths(YEAR - 1), last, foodType);
  }

  public List<YearMonth> months() {
    return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
        .toList();
  }

  List<FoodType> foodTypes() {
    return foodType == null ? List.of(FoodType.values()) : List.of(foodType);
  }
}
