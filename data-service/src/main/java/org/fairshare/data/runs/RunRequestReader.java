package org.fairshare.data.runs;

import jakarta.inject.Singleton;
import java.util.List;
import org.fairshare.data.banks.FoodBank;
import org.fairshare.data.ledger.Period;
import org.fairshare.data.months.Months;
import org.fairshare.data.settings.SettingsDetails;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioReader;

/** Turns a request for a run into the input that the run freezes. */
@Singleton
class RunRequestReader {
  private final Months months;

  RunRequestReader(Months months) {
    this.months = months;
  }

  RunInput read(FoodBank bank, Fields body) {
    SolveLimits limits = SolveLimits.read(body, "gap", "timeLimitSeconds");
    Fields overrides = body.object("parameters");
    return body.has("scenario")
        ? ofScenario(body, overrides, limits)
        : ofMonth(bank, body, overrides, limits);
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
    return new RunInput(scenario, limits, null, true);
  }

  private RunInput ofMonth(FoodBank bank, Fields body, Fields overrides, SolveLimits limits) {
    Period period =
        new Period(body.text("month", Format.MONTH), body.text("foodType", FoodType.FORMAT));
    if (body.isWrong("month") || body.isWrong("foodType")) {
      Parameters.read(Fields.of(Json.tree(SettingsDetails.DEFAULT.parameters())), overrides);
      body.finish();
    }
    Scenario recorded = months.scenario(bank, period);
    Scenario scenario = ScenarioReader.read(body.beside("", Json.tree(recorded)), overrides);
    body.finish();
    return new RunInput(scenario, limits, period, !scenario.equals(recorded));
  }
}
