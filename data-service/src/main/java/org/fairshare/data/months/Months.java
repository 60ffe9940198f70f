package org.fairshare.data.months;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.YearMonth;
import java.util.function.Function;
import org.fairshare.data.banks.FoodBank;
import org.fairshare.data.distances.Distances;
import org.fairshare.data.ledger.LedgerTotals;
import org.fairshare.data.ledger.LedgerTotals.Flow;
import org.fairshare.data.ledger.MonthlyPounds;
import org.fairshare.data.places.Branches;
import org.fairshare.data.places.Counties;
import org.fairshare.data.places.Sources;
import org.fairshare.data.records.Stored;
import org.fairshare.data.settings.Settings;
import org.fairshare.data.settings.SettingsDetails;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;

/** Gives what a food bank's records say about a month. The caller holds a lock or a snapshot. */
@Singleton
public class Months {
  private static final int HISTORY_MONTHS = 12;

  private final Settings settings;
  private final Counties counties;
  private final Branches branches;
  private final Sources sources;
  private final Distances distances;
  private final LedgerTotals ledger;

  Months(
      Settings settings,
      Counties counties,
      Branches branches,
      Sources sources,
      Distances distances,
      LedgerTotals ledger) {
    this.settings = settings;
    this.counties = counties;
    this.branches = branches;
    this.sources = sources;
    this.distances = distances;
    this.ledger = ledger;
  }

  /** Returns the scenario, or throws {@link InvalidInputException} with all that is missing. */
  public Scenario scenario(FoodBank bank, Period period) {
    return scenario(bank, period, Suppositions.NONE);
  }

  public Scenario scenario(FoodBank bank, Period period, Suppositions supposed) {
    return ScenarioAssembly.assemble(load(bank, period), supposed);
  }

  /** Reads what a user supposes, and notes its problems in the fields. */
  public Suppositions readSuppositions(FoodBank bank, Fields fields) {
    return Suppositions.read(
        fields,
        id ->
            counties.lookUp(bank.id(), id).isPresent()
                || branches.lookUp(bank.id(), id).isPresent());
  }

  public MonthFigures figures(FoodBank bank, Period period) {
    return MonthFigures.of(load(bank, period));
  }

  private MonthRecords load(FoodBank bank, Period period) {
    String id = bank.id();
    SettingsDetails rules = settings.of(id);
    YearMonth month = period.month();
    YearMonth current = YearMonth.from(rules.dateAt(Instant.now()));
    boolean ended = month.isBefore(current);
    // A month that is still running would pass for a poor one, so history stops before it.
    YearMonth after = ended ? month : current;
    Function<Flow, MonthlyPounds> history =
        flow ->
            ledger.of(
                flow,
                id,
                period.foodType(),
                after.minusMonths(HISTORY_MONTHS),
                after.minusMonths(1));
    return new MonthRecords(
        bank.name(),
        period,
        ended,
        rules,
        counties.all(id),
        branches.all(id),
        sources.all(id),
        distances.all(id).stream()
            .map(Stored::details)
            .map(d -> new Distance(d.from(), d.to(), d.miles()))
            .toList(),
        ledger.of(Flow.DONATED, id, period.foodType(), month, month).in(month),
        history.apply(Flow.RECEIVED),
        history.apply(Flow.DISTRIBUTED_TO_COUNTY),
        history.apply(Flow.DISTRIBUTED_BY_BRANCH));
  }
}
