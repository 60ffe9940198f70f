package org.fairshare.data.planning.months;

import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.domain.scenario.Period;

/**
 * A month's own plan answers to the food bank's rule, to the outlook and to the other food types. A
 * what-if or a study does not.
 */
public interface OwnScenarios {
  /** Takes what the records alone give. */
  MonthBasis of(FoodBank bank, Period period, MonthBasis plain);
}
