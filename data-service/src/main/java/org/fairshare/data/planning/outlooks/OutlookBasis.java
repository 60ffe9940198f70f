package org.fairshare.data.planning.outlooks;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.planning.months.FoodPosition;
import org.fairshare.data.planning.months.Months;
import org.fairshare.data.records.ledger.LedgerTotals;
import org.fairshare.data.records.settings.OutlookSettings;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/** Reads what the coming twelve months rest on. The caller holds a lock or a snapshot. */
@Singleton
class OutlookBasis {
  private final Settings settings;
  private final Months months;

  private final Clock clock;

  OutlookBasis(Settings settings, Months months, Clock clock) {
    this.clock = clock;
    this.settings = settings;
    this.months = months;
  }

  /** Throws {@link InvalidInputException} with what is missing, if no food type can be planned. */
  FrozenInput<OutlookProblem> of(FoodBank bank, List<SupplyChange> changes) {
    SettingsDetails rules = settings.of(bank.id());
    YearMonth current = rules.monthAt(clock.instant());
    Map<FoodType, OutlookAssembly.Food> foods = new EnumMap<>(FoodType.class);
    Set<Problem> missing = new LinkedHashSet<>();
    List<String> notes = new ArrayList<>();
    Months.Month month = months.in(bank, current);
    for (FoodType type : rules.typesToPlan()) {
      try {
        food(month, new Period(current, type), rules.outlook())
            .ifPresent(food -> foods.put(type, food));
      } catch (InvalidInputException incomplete) {
        missing.addAll(incomplete.problems());
        notes.add(
            "The outlook leaves out %s food, since this month's plan for it lacks figures."
                .formatted(type));
      }
    }
    if (foods.isEmpty()) {
      throw new InvalidInputException(
          missing.isEmpty() || notes.size() < rules.typesToPlan().size()
              ? List.of(nothingToPlan())
              : List.copyOf(missing));
    }
    OutlookAssembly assembly = new OutlookAssembly(current, foods, changes);
    OutlookProblem problem = assembly.problem(rules.outlook().weights());
    // Either the plans follow the outlook, or it follows them. Without bands it is only a proposal.
    boolean followsThePlans = assembly.hasBands() && !rules.outlook().steersTheMonth();
    return new FrozenInput<>(
        SolveKind.OUTLOOK,
        current,
        followsThePlans ? Projection.ahead(problem, assembly.positions()) : problem,
        assembly.workings(notes));
  }

  /** Empty if there is no such food, now or later, or no demand for it. */
  private static Optional<OutlookAssembly.Food> food(
      Months.Month current, Period period, OutlookSettings rules) {
    FoodPosition position = current.position(period.foodType());
    YearMonth first = period.month();
    ComingSupply coming =
        new ComingSupply(
            position.forecast(),
            position.monthSupply(),
            position.received().averages(),
            current.sharedFood(
                LedgerTotals.Flow.DONATED,
                period.foodType(),
                first.plusMonths(1),
                first.plusMonths(OutlookAssembly.MONTHS - 1)),
            month -> rules.expectedIn(new Period(month, period.foodType())));
    OutlookAssembly.Food food = OutlookAssembly.Food.underWay(position, coming);
    double later =
        IntStream.range(1, OutlookAssembly.MONTHS)
            .mapToDouble(ahead -> coming.in(first.plusMonths(ahead)))
            .sum();
    return position.scenario().totalDemand() > 0 && food.stock() + food.supply() + later > 0
        ? Optional.of(food)
        : Optional.empty();
  }

  private static Problem nothingToPlan() {
    return new Problem(
        "donations",
        null,
        "are missing for the last twelve months and the coming ones",
        "Import the ledger, or record some pledges, for a food type that can be planned.");
  }
}
