package org.fairshare.domain.scenario;

import java.time.YearMonth;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One month of one food type: what a plan covers. */
public record Period(YearMonth month, FoodType foodType) {
  /** Empty unless both are there. */
  public static Optional<Period> of(@Nullable YearMonth month, @Nullable FoodType foodType) {
    return month == null || foodType == null
        ? Optional.empty()
        : Optional.of(new Period(month, foodType));
  }

  @Override
  public String toString() {
    return month + ", " + foodType;
  }
}
