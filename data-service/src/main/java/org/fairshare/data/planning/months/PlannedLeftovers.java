package org.fairshare.data.planning.months;

import java.util.Map;
import org.fairshare.domain.scenario.Period;

/** What a month's plan expects to leave for the next. */
public interface PlannedLeftovers {
  /** Pounds by branch, in the approved plan, else the latest; none if there is no plan. */
  Map<String, Double> onShelvesAfter(String bank, Period period);

  /** The same, of each program by its id. */
  Map<String, Double> ofProgramsAfter(String bank, Period period);
}
