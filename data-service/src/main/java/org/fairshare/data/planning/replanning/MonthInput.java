package org.fairshare.data.planning.replanning;

import java.util.List;
import java.util.Optional;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.planning.months.Coverage;
import org.fairshare.data.planning.months.MonthBasis;
import org.fairshare.data.planning.months.Months;
import org.fairshare.data.planning.months.OwnScenarios;
import org.fairshare.data.planning.months.WhatIfPlaces;
import org.fairshare.data.planning.runs.RunInput;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.ScenarioReader;

/** What a month's own run would freeze now, or else why it cannot have one. */
record MonthInput(Optional<RunInput> input, List<Problem> problems) {
  static MonthInput of(Months.Month month, OwnScenarios own, FoodBank bank, Period period) {
    try {
      MonthBasis plain = month.basis(period.foodType(), WhatIfPlaces.NONE, Coverage.WHAT_IS_LEFT);
      int distances = plain.scenario().distances().size();
      if (distances > ScenarioReader.MOST_DISTANCES) {
        return new MonthInput(Optional.empty(), List.of(tooMany(distances)));
      }
      MonthBasis basis = own.of(bank, period, plain);
      return new MonthInput(
          Optional.of(
              new RunInput(basis.scenario(), basis.roster(), SolveLimits.DEFAULT, period, false)),
          List.of());
    } catch (InvalidInputException incomplete) {
      return new MonthInput(Optional.empty(), incomplete.problems());
    }
  }

  /**
   * A road factor is written out for each branch and place, so a large network can pass the limit.
   */
  private static Problem tooMany(int distances) {
    return new Problem(
        "distances",
        null,
        "come to %s, and a scenario may have %s"
            .formatted(Figures.number(distances), Figures.number(ScenarioReader.MOST_DISTANCES)),
        "Set the road factor to 1, or state fewer distances.");
  }
}
