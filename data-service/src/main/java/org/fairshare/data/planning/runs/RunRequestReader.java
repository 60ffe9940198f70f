package org.fairshare.data.planning.runs;

import jakarta.inject.Singleton;
import java.util.List;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.planning.months.Coverage;
import org.fairshare.data.planning.months.MonthBasis;
import org.fairshare.data.planning.months.Months;
import org.fairshare.data.planning.months.OwnScenarios;
import org.fairshare.data.planning.months.WhatIfPlaces;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.Json;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioReader;

/** Turns a request for a run or a study into the input that it freezes. */
@Singleton
public class RunRequestReader {
  private final Months months;
  private final OwnScenarios own;

  RunRequestReader(Months months, OwnScenarios own) {
    this.months = months;
    this.own = own;
  }

  /** Reads the fields of a run, and ends the reading of the body. */
  public RunInput read(FoodBank bank, Fields body, SolveLimits defaults, Coverage usual) {
    SolveLimits limits = defaults.overriddenBy(body, "gap", "timeLimitSeconds");
    Fields overrides = body.object("parameters");
    boolean whatIf = body.flag("whatIf", false);
    return body.has("scenario")
        ? ofScenario(body, overrides, limits)
        : ofMonth(bank, body, overrides, limits, whatIf, usual);
  }

  private static RunInput ofScenario(Fields body, Fields overrides, SolveLimits limits) {
    for (String name : List.of("month", "foodType")) {
      if (body.has(name)) {
        body.reject(
            name,
            "is given beside a scenario",
            "Give either a scenario, or a month and a food type.");
      }
    }
    Scenario scenario = ScenarioReader.read(body.object("scenario"), overrides);
    body.finish();
    return new RunInput(scenario, Roster.EMPTY, limits, null, true);
  }

  private RunInput ofMonth(
      FoodBank bank,
      Fields body,
      Fields overrides,
      SolveLimits limits,
      boolean whatIf,
      Coverage usual) {
    Period period =
        new Period(body.text("month", Format.MONTH), body.text("foodType", FoodType.FORMAT));
    WhatIfPlaces supposed = months.readWhatIfPlaces(bank, body.object("suppose"));
    Coverage coverage = Coverage.of(body.flag("wholeMonth", usual == Coverage.WHOLE_MONTH));
    boolean supposes = !supposed.equals(WhatIfPlaces.NONE);
    // The placeholder of a wrong value must not reach the scenario.
    if (supposes || body.isWrong("month") || body.isWrong("foodType")) {
      finishWithoutScenario(body, overrides);
    }
    MonthBasis built;
    try {
      built = months.in(bank, period.month()).basis(period.foodType(), supposed, coverage);
    } catch (InvalidInputException incomplete) {
      incomplete.problems().forEach(body::note);
      finishWithoutScenario(body, overrides);
      throw incomplete;
    }
    Scenario scenario =
        ScenarioReader.read(body.beside("", Json.tree(built.scenario())), overrides);
    body.finish();
    boolean differs =
        whatIf
            || supposes
            || !scenario.equals(built.scenario())
            || (coverage == Coverage.WHOLE_MONTH && months.isUnderWay(bank, period));
    if (differs) {
      return new RunInput(scenario, built.roster(), limits, period, true);
    }
    // A study varies the paper's model, so it starts from the records alone.
    MonthBasis basis = usual == Coverage.WHOLE_MONTH ? built : own.of(bank, period, built);
    if (coverage == Coverage.WHOLE_MONTH && basis.scenario().outlook() != null) {
      return new RunInput(scenario, built.roster(), limits, period, true);
    }
    return new RunInput(
        basis.scenario(), basis.roster(), limits, period, usual == Coverage.WHOLE_MONTH);
  }

  /** Throws if there are problems, and lists those of the overrides with them. */
  private static void finishWithoutScenario(Fields body, Fields overrides) {
    Parameters.read(Fields.of(Json.tree(SettingsDetails.DEFAULT.parameters())), overrides);
    body.finish();
  }
}
