package org.fairshare.data.planning.outlooks;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.planning.months.FoodPosition;
import org.fairshare.data.planning.months.Months;
import org.fairshare.data.records.ledger.LedgerTotals;
import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.outlook.OutlookMonth;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.OutlookWeights;
import org.fairshare.domain.outlook.OutlookWorkings;
import org.fairshare.domain.outlook.ReplayProblem;
import org.fairshare.domain.outlook.SupplyMonth;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/**
 * Reads each of the last twelve months as it stood in that month: with its own receipts, since
 * plans follow them as they come in, and with no entry of a later month. The caller holds a
 * snapshot.
 */
@Singleton
class ReplayBasis {
  private static final MonthlyPounds NO_PLEDGES = new MonthlyPounds(Map.of());

  private final Settings settings;
  private final Months months;

  private final Clock clock;

  ReplayBasis(Settings settings, Months months, Clock clock) {
    this.clock = clock;
    this.settings = settings;
    this.months = months;
  }

  /** Throws {@link InvalidInputException} if no month can be replayed. */
  FrozenInput<ReplayProblem> of(FoodBank bank) {
    return of(bank, OutlookAssembly.MONTHS);
  }

  /**
   * Of only the first month that can be replayed, which is far quicker. It throws in the same way.
   */
  FrozenInput<ReplayProblem> firstMonthOf(FoodBank bank) {
    return of(bank, 1);
  }

  private FrozenInput<ReplayProblem> of(FoodBank bank, int mostMonths) {
    SettingsDetails rules = settings.of(bank.id());
    YearMonth current = rules.monthAt(clock.instant());
    Reading reading = new Reading(bank, rules.outlook().weights());
    for (int back = OutlookAssembly.MONTHS; back > 0 && reading.past.size() < mostMonths; back--) {
      reading.add(current.minusMonths(back));
    }
    if (reading.past.isEmpty()) {
      throw new InvalidInputException(
          new Problem(
              "distributions",
              null,
              "are missing for the last twelve months, or none of those months can be planned",
              "Import the ledger. A month needs stated capacities, or three months of distributions"
                  + " before it."));
    }
    return new FrozenInput<>(
        SolveKind.REPLAY,
        reading.past.get(0).supply().month(),
        reading.problem(),
        new OutlookWorkings(List.of(), reading.notes()));
  }

  /** The months that have been read so far. */
  private final class Reading {

    private final Function<YearMonth, Months.Month> recordsIn;
    private final OutlookWeights weights;
    private final List<ReplayProblem.PastMonth> past = new ArrayList<>();
    private final List<OutlookAssembly> assemblies = new ArrayList<>();

    /** What the real deliveries left, of each food type in the last month that was read. */
    private Map<String, Double> stock = Map.of();

    /** What the rules count as spoiled, and no later month has shown to be still good. */
    private final Tally spoiled = new Tally();

    private double outlasted;
    private double unexplained;

    Reading(FoodBank bank, OutlookWeights weights) {

      recordsIn = months.of(bank);
      this.weights = weights;
    }

    void add(YearMonth month) {
      Map<FoodType, OutlookAssembly.Food> foods = new EnumMap<>(FoodType.class);
      Map<String, Map<String, Double>> actual = new TreeMap<>();
      outlasted = 0;
      Months.Month records = recordsIn.apply(month);
      for (FoodType type : FoodType.values()) {
        Period period = new Period(month, type);
        Map<String, Double> distributed =
            records
                .sharedFood(LedgerTotals.Flow.DISTRIBUTED_TO_COUNTY, type, month, month)
                .in(month);
        // A food type that has been replayed stays, or its stock and its demand would vanish.
        Optional<FoodPosition> position =
            distributed.isEmpty() && !stock.containsKey(type.toString())
                ? Optional.empty()
                : positionIn(records, type);
        if (position.isPresent()) {
          foods.put(type, food(records, period, position.get(), Figures.sum(distributed.values())));
          distributed.forEach(
              (county, pounds) ->
                  actual
                      .computeIfAbsent(county, id -> new TreeMap<>())
                      .put(type.toString(), pounds));
        }
      }
      if (!actual.isEmpty()) {
        assemblies.add(new OutlookAssembly(month, foods, List.of()));
        OutlookProblem known = assemblies.get(past.size()).problem(weights);
        past.add(new ReplayProblem.PastMonth(known, actual, Figures.round(outlasted, 2)));
        OutlookMonth real = OutlookMonth.of(known.months().get(0), known.foodTypes(), actual);
        stock = real.stock();
        real.spoiled().forEach(spoiled::add);
      }
    }

    /** With bands, the pounds are those that the month's rule would have given. */
    ReplayProblem problem() {
      ReplayProblem real = new ReplayProblem(past);
      if (assemblies.stream().noneMatch(OutlookAssembly::hasBands)) {
        return real;
      }
      Projection projection =
          new Projection(assemblies.get(0).positions().values().iterator().next().rule().history());
      List<ReplayProblem.PastMonth> allotted = new ArrayList<>();
      real.roll(
          problem -> {
            ReplayProblem.PastMonth was = past.get(allotted.size());
            OutlookProblem ruled =
                projection.replayed(problem, assemblies.get(allotted.size()).positions());
            allotted.add(was.following(ruled));
            SupplyMonth month = ruled.months().get(0);
            return OutlookMonth.of(month, ruled.foodTypes(), month.allotted());
          });
      return new ReplayProblem(allotted);
    }

    List<String> notes() {
      List<String> notes = new ArrayList<>();
      if (past.size() < OutlookAssembly.MONTHS) {
        notes.add(
            "The replay has %s of the last twelve months. A month needs distributions, and capacities that are stated or follow from three earlier months."
                .formatted(past.size()));
      }
      if (unexplained >= 1) {
        notes.add(
            "%s went out with no receipt or stock behind them. They are added to the supply of their months, for all three ways."
                .formatted(Figures.wholePounds(unexplained)));
      }
      return notes;
    }

    private Optional<FoodPosition> positionIn(Months.Month month, FoodType type) {
      try {
        return Optional.of(month.position(type))
            .filter(position -> position.scenario().totalDemand() > 0);
      } catch (InvalidInputException couldNotHaveBeenPlanned) {
        return Optional.empty();
      }
    }

    private OutlookAssembly.Food food(
        Months.Month records, Period period, FoodPosition position, double distributed) {
      YearMonth month = period.month();
      MonthlyPounds received =
          records.sharedFood(
              LedgerTotals.Flow.RECEIVED,
              period.foodType(),
              month.minusMonths(Forecast.MONTHS_READ),
              month);
      double opening = stock.getOrDefault(period.foodType().toString(), position.stock());
      double receipts = Figures.sum(received.in(month).values());
      double lacking = Math.max(0, distributed - opening - receipts);
      double stillGood = Math.min(lacking, spoiled.of(period.foodType().toString()));
      spoiled.add(period.foodType().toString(), -stillGood);
      outlasted += stillGood;
      unexplained += lacking - stillGood;
      double supply = receipts + lacking - stillGood;
      return new OutlookAssembly.Food(
          position,
          opening,
          supply,
          new ComingSupply(
              records.forecastFrom(received, month.plusMonths(1)),
              supply,
              position.received().averages(),
              NO_PLEDGES,
              later -> Optional.empty()));
    }
  }
}
