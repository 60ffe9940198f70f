package org.fairshare.data.planning.months;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.places.CountyDetails;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.agencies.AgencyHistory;
import org.fairshare.domain.agencies.Bands;
import org.fairshare.domain.agencies.Instructions;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.jspecify.annotations.Nullable;

/** Gives the agencies their limits for a month of one food type: bands, or else capacities. */
final class Rosters {

  private final AgencyRecords agencies;
  private final SettingsDetails settings;
  private final FoodType foodType;
  private final Set<String> banded = new HashSet<>();

  /** The usual pounds of the counties that have no bands. */
  private double otherUsual;

  /**
   * A county has bands if most of its recent pounds name an agency. Otherwise a few entries that do
   * would make all of its other agencies look new. One with no pounds goes with the food bank.
   */
  Rosters(MonthRecords records) {
    agencies = records.agencies();
    settings = records.settings();
    foodType = records.period().foodType();
    List<YearMonth> recent = agencies.history().last(AgencyHistory.RECENT_MONTHS);
    Tally named = new Tally();
    Tally all = new Tally();
    for (YearMonth month : recent) {
      Tally inMonth = agencies.namedIn(new Period(month, foodType));
      for (Stored<CountyDetails> county : records.counties()) {
        named.add(county.id(), inMonth.of(county.id()));
        all.add(county.id(), records.countyHistory().in(month).getOrDefault(county.id(), 0.0));
      }
    }
    boolean namesAgencies = !recent.isEmpty() && 2 * named.total() >= all.total();
    Set<String> withAgencies = agencies.counties();
    for (Stored<CountyDetails> county : records.counties()) {
      double had = all.of(county.id());
      if (withAgencies.contains(county.id())
          && (had > 0 ? 2 * named.of(county.id()) >= had : namesAgencies)) {
        banded.add(county.id());
      } else {
        otherUsual += Figures.ratio(had, recent.size());
      }
    }
  }

  boolean hasBands() {
    return !banded.isEmpty();
  }

  boolean hasBandsIn(String county) {
    return banded.contains(county);
  }

  /**
   * Of these agencies.
   *
   * @param history the real one, or one in which they have had what a plan would have given them
   * @param food all that the month has, with what has gone out already
   */
  Roster in(YearMonth month, List<Roster.Agency> weighed, AgencyHistory history, double food) {
    Period period = new Period(month, foodType);
    Function<String, Instructions> instructions = id -> agencies.instructionsFor(id, period);
    Bands bands =
        new Bands(
            history,
            period,
            settings.step(),
            weighed.stream().filter(agency -> hasBandsIn(agency.county())).toList(),
            instructions);
    double plenty = Figures.ratio(food, bands.allUsual() + otherUsual);
    List<Roster.Agency> roster = new ArrayList<>();
    for (Roster.Agency agency : weighed) {
      Instructions told = instructions.apply(agency.id());
      roster.add(
          told.applyTo(
              hasBandsIn(agency.county())
                  ? bands.around(agency.within(null, told.capacity(), false), plenty)
                  : withCapacity(agency, told.capacity())));
    }
    return new Roster(roster);
  }

  private Roster.Agency withCapacity(Roster.Agency agency, @Nullable Double stated) {
    Figure capacity =
        Capacities.of(
            stated,
            agencies.history().sortedFor(agency.id(), foodType),
            settings.capacityHeadroom());
    return agency.within(
        null,
        capacity.origin() == Figure.Origin.MISSING ? null : capacity.pounds(),
        capacity.restsOnHistory());
  }
}
