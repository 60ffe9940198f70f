package org.fairshare.data.planning;

import java.util.List;
import java.util.Optional;
import org.fairshare.data.banks.FoodBank;
import org.fairshare.data.months.Months;
import org.fairshare.data.runs.ScenarioSize;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;

/** A month's scenario, or else why a run cannot have one. */
record MonthInput(Optional<Scenario> scenario, List<Problem> problems) {
  static MonthInput of(Months months, FoodBank bank, Period period) {
    try {
      Scenario scenario = months.scenario(bank, period);
      List<Problem> tooLarge = ScenarioSize.problemWith(scenario).stream().toList();
      return new MonthInput(Optional.of(scenario).filter(unused -> tooLarge.isEmpty()), tooLarge);
    } catch (InvalidInputException incomplete) {
      return new MonthInput(Optional.empty(), incomplete.problems());
    }
  }
}
