package org.fairshare.data.planning.replanning;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.planning.months.MonthBasis;
import org.fairshare.data.planning.months.Months;
import org.fairshare.data.planning.months.OwnScenarios;
import org.fairshare.data.planning.outlooks.OutlookRun;
import org.fairshare.data.planning.outlooks.OutlookRuns;
import org.fairshare.data.planning.runs.Runs;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.outlook.FoodStore;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;

/**
 * Gives a month's own scenario its pounds, and fits it to the outlook and to the other food types.
 */
@Singleton
class Coordination implements OwnScenarios {
  private final Settings settings;
  private final Months months;
  private final OutlookRuns outlooks;
  private final Runs runs;
  private final Clock clock;

  Coordination(Settings settings, Months months, OutlookRuns outlooks, Runs runs, Clock clock) {
    this.clock = clock;
    this.settings = settings;
    this.months = months;
    this.outlooks = outlooks;
    this.runs = runs;
  }

  /**
   * Each food type is first planned alone, and a candidate that any of those plans opens is then
   * opened for all. Those first plans depend on no other type's, so the types cannot chase each
   * other for ever.
   */
  @Override
  public MonthBasis of(FoodBank bank, Period period, MonthBasis plain) {
    MonthBasis alone = alone(bank, period, plain);
    if (Candidates.of(alone.scenario()).isEmpty()) {
      return alone;
    }
    Months.Month month = months.in(bank, period.month());
    Map<FoodType, Set<String>> choices = new EnumMap<>(FoodType.class);
    for (FoodType type : FoodType.values()) {
      openedAlone(bank, month, new Period(period.month(), type))
          .ifPresent(open -> choices.put(type, open));
    }
    Set<String> own = choices.get(period.foodType());
    Set<String> open = choices.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    return own == null || own.equals(open)
        ? alone
        : alone.with(Candidates.decided(alone.scenario(), open));
  }

  private MonthBasis alone(FoodBank bank, Period period, MonthBasis plain) {
    return plain.with(steered(bank, period, plain)).allotted();
  }

  /** A month after the next has no plan before it to say where its stock would lie. */
  private Scenario steered(FoodBank bank, Period period, MonthBasis plain) {
    SettingsDetails rules = settings.of(bank.id());
    YearMonth current = rules.monthAt(clock.instant());
    if (!rules.outlook().steersTheMonth() || period.month().isAfter(current.plusMonths(1))) {
      return plain.scenario();
    }
    return outlooks
        .fitToSteer(bank.id(), current)
        .flatMap(run -> steeredBy(run, period, plain))
        .orElse(plain.scenario());
  }

  private Optional<Scenario> steeredBy(OutlookRun run, Period period, MonthBasis plain) {
    String type = period.foodType().toString();
    FoodStore store = outlooks.problemOf(run).foodTypes().get(type);
    return store == null
        ? Optional.empty()
        : outlooks
            .answerOf(run)
            .in(period.month())
            .map(month -> SteeredScenario.of(plain, type, month, store));
  }

  /** Empty until the food type has been planned alone, from the records as they are now. */
  private Optional<Set<String>> openedAlone(FoodBank bank, Months.Month month, Period period) {
    return MonthInput.of(month, this::alone, bank, period)
        .input()
        .flatMap(
            input ->
                runs.succeededWith(bank.id(), period, input.fingerprint())
                    .flatMap(runs::planOf)
                    .map(
                        plan ->
                            Candidates.of(input.scenario()).stream()
                                .filter(plan.openBranches()::contains)
                                .collect(Collectors.toSet())));
  }
}
