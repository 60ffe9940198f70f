package org.fairshare.data.ledger;

import java.time.YearMonth;
import org.fairshare.domain.scenario.FoodType;

/** One month of one food type: what a plan covers. */
public record Period(YearMonth month, FoodType foodType) {
  @Override
  public String toString() {
    return month + ", " + foodType;
  }
}
