package org.fairshare.data.planning.months;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.records.ledger.LedgerTotals;
import org.fairshare.data.records.ledger.LedgerTotals.Flow;
import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.data.records.places.Places;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.outlook.FoodStore;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;

/** Gives what a food bank's records say about a month. The caller holds a lock or a snapshot. */
@Singleton
public class Months {
  /** The figures of the whole month, and where the food stands when its plan begins. */
  public record Workings(@JsonUnwrapped MonthFigures month, OpeningBalances position) {}

  private static final int DRAWABLE_MONTHS = 60;

  private final Settings settings;
  private final Places places;
  private final LedgerTotals ledger;
  private final MonthReader reader;

  Months(Settings settings, Places places, LedgerTotals ledger, MonthReader reader) {
    this.settings = settings;
    this.places = places;
    this.ledger = ledger;
    this.reader = reader;
  }

  /** One month, for as many of its food types as are needed. */
  public static final class Month {
    private final MonthReader.Reading reading;

    private Month(MonthReader.Reading reading) {
      this.reading = reading;
    }

    /** Throws {@link InvalidInputException} with all that is missing, if anything is. */
    public MonthBasis basis(FoodType type, WhatIfPlaces supposed, Coverage coverage) {
      MonthRule rule = new MonthRule(reading.records(type, coverage));
      return new MonthBasis(ScenarioAssembly.assemble(rule, supposed), rule.roster(), rule);
    }

    /** The ledger's shared food, in any months. */
    public MonthlyPounds sharedFood(Flow flow, FoodType type, YearMonth first, YearMonth last) {
      return reading.sharedFood(flow, type, first, last);
    }

    public Forecast forecastFrom(MonthlyPounds received, YearMonth next) {
      return reading.forecastFrom(received, next);
    }

    /** What it gives an outlook to start from. Throws as {@link #basis} does. */
    public FoodPosition position(FoodType type) {
      MonthRecords records = reading.records(type, Coverage.WHAT_IS_LEFT);
      MonthRule own = new MonthRule(records);
      // With bands, an outlook that does not steer plays the plans forward, and holds nothing back.
      MonthRule rule =
          own.hasBands() || records.looksAhead()
              ? own
              : new MonthRule(records.withLooksAhead(true));
      FoodStore store = rule.warehouses().store();
      List<Figure> room =
          rule.figures().branches().stream().map(MonthFigures.BranchFigures::capacity).toList();
      return new FoodPosition(
          ScenarioAssembly.assemble(rule, WhatIfPlaces.NONE),
          new FoodStore(store.keeps(), Math.min(store.storage(), Range.POUNDS_IN_ALL.most()), 0),
          rule.allSupply(),
          rule.stretchesBranches() && room.stream().anyMatch(Figure::restsOnHistory)
              ? Double.POSITIVE_INFINITY
              : room.stream().mapToDouble(Figure::pounds).sum(),
          records.forecast(),
          records.receivedHistory(),
          records.countyHistory(),
          rule);
    }
  }

  public Month in(FoodBank bank, YearMonth month) {
    return new Month(reader.of(bank, month));
  }

  /** For several months of one snapshot, which is far quicker than reading each by itself. */
  public Function<YearMonth, Month> of(FoodBank bank) {
    return reader.of(bank).andThen(Month::new);
  }

  /** The month's scenario, with the donations that were received in each of the months before. */
  public Map<YearMonth, Scenario> withPastSupply(FoodBank bank, Period period, Scenario scenario) {
    MonthReader.Reading reading = reader.of(bank, period.month());
    return PastSupply.scenarios(
        reading.records(period.foodType(), Coverage.WHOLE_MONTH),
        scenario,
        reading.history(Flow.RECEIVED, period.foodType(), DRAWABLE_MONTHS));
  }

  /** Whether the month's own plan covers only what is left of it. */
  public boolean isUnderWay(FoodBank bank, Period period) {
    return period.month().equals(settings.currentMonth(bank.id()))
        && ledger.in(Flow.DISTRIBUTED_TO_COUNTY, bank.id(), period).hasEntries();
  }

  /** Reads what a user supposes, and notes its problems in the fields. */
  public WhatIfPlaces readWhatIfPlaces(FoodBank bank, Fields fields) {
    return WhatIfPlaces.read(
        fields,
        id ->
            places.counties().lookUp(bank.id(), id).isPresent()
                || places.branches().lookUp(bank.id(), id).isPresent());
  }

  public Workings figures(FoodBank bank, Period period) {
    MonthRule rule =
        new MonthRule(
            reader.of(bank, period.month()).records(period.foodType(), Coverage.WHAT_IS_LEFT));
    return new Workings(rule.figures(), rule.balances());
  }
}
