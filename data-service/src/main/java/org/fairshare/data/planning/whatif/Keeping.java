package org.fairshare.data.planning.whatif;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.planning.months.Coverage;
import org.fairshare.data.planning.months.MonthFigures;
import org.fairshare.data.planning.months.Months;
import org.fairshare.data.planning.months.WhatIfPlaces;
import org.fairshare.data.planning.runs.RunInput;
import org.fairshare.data.planning.runs.RunRequestReader;
import org.fairshare.data.planning.runs.RunView;
import org.fairshare.data.planning.runs.Runs;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;

/**
 * Writes a what-if's changes into the records, and gives what the month's plan would then freeze.
 * The caller holds the food bank locked, and may roll all of it back.
 */
@Singleton
class Keeping {
  /**
   * @param others of the other food types, if the changes could leave those with no plan
   */
  record Inputs(RunInput asked, List<RunInput> others) {
    Stream<RunInput> all() {
      return Stream.concat(Stream.of(asked), others.stream());
    }
  }

  private final Months months;
  private final Settings settings;
  private final SupposedRecords records;
  private final RunRequestReader requests;
  private final Runs runs;

  Keeping(
      Months months,
      Settings settings,
      SupposedRecords records,
      RunRequestReader requests,
      Runs runs) {
    this.months = months;
    this.settings = settings;
    this.records = records;
    this.requests = requests;
    this.runs = runs;
  }

  Inputs write(FoodBank bank, Fields body) {
    Period period =
        new Period(body.text("month", Format.MONTH), body.text("foodType", FoodType.FORMAT));
    WhatIfPlaces supposed = months.readWhatIfPlaces(bank, body.object("suppose"));
    // The settings check these.
    body.ignore("parameters");
    body.finish();
    JsonNode parameters = body.json().path("parameters");
    records.write(bank.id(), period.foodType(), parameters, supposed);
    if (!supposed.capacities().isEmpty()) {
      requireWithinTheAgencies(supposed, months.figures(bank, period).month());
    }
    RunInput asked = inputOf(bank, period);
    // A budget holds for each food type, and only a solve shows whether it pays for collecting all.
    boolean mayFailOthers =
        !parameters.isEmpty() && asked.scenario().parameters().transportBudget() != null;
    return new Inputs(asked, mayFailOthers ? othersOf(bank, period) : List.of());
  }

  /** Refuses changes of which a trial has shown, or is about to show, that they leave no plan. */
  void requirePossible(String bank, Inputs inputs) {
    inputs
        .all()
        .forEach(
            input ->
                runs.triedWith(bank, input)
                    .ifPresent(
                        trial -> {
                          RunView run = trial.view();
                          if (run.planStatus() == PlanStatus.INFEASIBLE) {
                            throw new Refusal(
                                ErrorCode.NO_PLAN,
                                "With these changes no %s plan is possible, so nothing was kept. %s"
                                    .formatted(
                                        requireNonNull(input.period()).foodType(), run.reason()));
                          }
                          if (!run.state().isFinal() && !inputs.others.isEmpty()) {
                            throw new Refusal(
                                ErrorCode.NOT_READY,
                                "The budget is still being tried on each food type. Ask again"
                                    + " shortly.");
                          }
                        }));
  }

  private static void requireWithinTheAgencies(WhatIfPlaces supposed, MonthFigures figures) {
    List<Problem> capped = new ArrayList<>();
    for (MonthFigures.CountyFigures county : figures.counties()) {
      double wanted = supposed.capacities().getOrDefault(county.site().id(), 0.0);
      if (county.capacity().pounds() < wanted - 1) {
        capped.add(
            new Problem(
                "suppose.capacities." + county.site().id(),
                Figures.plain(wanted),
                "is more than the "
                    + Figures.wholePounds(county.capacity().pounds())
                    + " that its agencies can take",
                "Give at most that. To send the county more, state a floor or a larger capacity for"
                    + " one of its agencies."));
      }
    }
    if (!capped.isEmpty()) {
      throw new InvalidInputException(capped);
    }
  }

  private List<RunInput> othersOf(FoodBank bank, Period period) {
    List<RunInput> others = new ArrayList<>();
    for (FoodType type : settings.of(bank.id()).typesToPlan()) {
      try {
        if (type != period.foodType()) {
          others.add(inputOf(bank, new Period(period.month(), type)));
        }
      } catch (InvalidInputException incomplete) {
        // A type that lacks figures has no plan to lose.
      }
    }
    return others;
  }

  private RunInput inputOf(FoodBank bank, Period period) {
    return requests.read(
        bank, Fields.of(Json.tree(period)), SolveLimits.DEFAULT, Coverage.WHAT_IS_LEFT);
  }
}
