package org.fairshare.data.planning;

import java.util.List;
import java.util.Optional;
import org.fairshare.data.banks.FoodBank;
import org.fairshare.data.months.Coverage;
import org.fairshare.data.months.MonthBasis;
import org.fairshare.data.months.Months;
import org.fairshare.data.months.Suppositions;
import org.fairshare.data.runs.RunInput;
import org.fairshare.data.runs.ScenarioSize;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Period;

/** What a month's own run would freeze now, or else why it cannot have one. */
record MonthInput(Optional<RunInput> input, List<Problem> problems) {
  static MonthInput of(Months months, FoodBank bank, Period period) {
    try {
      MonthBasis basis = months.basis(bank, period, Suppositions.NONE, Coverage.WHAT_IS_LEFT);
      RunInput input =
          new RunInput(basis.scenario(), basis.roster(), SolveLimits.DEFAULT, period, false);
      List<Problem> tooLarge = ScenarioSize.problemWith(input).stream().toList();
      return new MonthInput(Optional.of(input).filter(unused -> tooLarge.isEmpty()), tooLarge);
    } catch (InvalidInputException incomplete) {
      return new MonthInput(Optional.empty(), incomplete.problems());
    }
  }
}
