package org.fairshare.data.planning.months;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.places.CountyDetails;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Tally;
import org.fairshare.domain.agencies.AgencyHistory;
import org.fairshare.domain.agencies.Bands;
import org.fairshare.domain.agencies.Instructions;
import org.fairshare.domain.agencies.ProgramPlan;
import org.fairshare.domain.agencies.ProgramSharing;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.programs.Surges;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.jspecify.annotations.Nullable;

/** Gives the agencies their limits for a month of one food type: bands, or else capacities. */
final class Rosters {

  private final AgencyRecords agencies;
  private final SettingsDetails settings;
  private final FoodType foodType;
  private final Surges surges;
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
    surges = records.surges();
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
   * @param food all the shared food that the month has, with what has gone out already
   */
  Roster in(
      YearMonth month,
      List<Roster.Agency> weighed,
      AgencyHistory history,
      double food,
      List<ProgramPlan> programs) {
    Period period = new Period(month, foodType);
    Tally hauled = new Tally();
    Tally counted = new Tally();
    for (ProgramPlan program : programs) {
      program
          .parts()
          .forEach(
              (agency, part) -> {
                hauled.add(
                    agency, program.kind().isPlannedApart() ? (double) part.monthPounds() : 0);
                counted.add(agency, program.counts() ? (double) part.monthPounds() : 0);
              });
    }
    Bands bands = bandsOf(weighed, history, period);
    double plenty = Figures.ratio(food, bands.allUsual() + otherUsual);
    List<Roster.Agency> roster = new ArrayList<>();
    for (Roster.Agency agency : weighed) {
      double surge = surges.factor(agency.county(), month);
      Instructions told =
          agencies.instructionsFor(agency.id(), period).less(hauled.of(agency.id()));
      roster.add(
          told.applyTo(
                  hasBandsIn(agency.county())
                      ? bands.around(agency.within(null, told.capacity(), false), plenty, surge)
                      : withCapacity(agency, told.capacity(), surge))
              .alsoGetting(counted.of(agency.id())));
    }
    return new Roster(roster, programs);
  }

  /** The active agencies with their room for the programs, once they have had this shared food. */
  List<ProgramSharing.Taker> takersIn(YearMonth month, Map<String, Double> had) {
    Period period = new Period(month, foodType);
    Bands bands = bandsOf(agencies.active(), agencies.hauledHistory(), period);
    List<ProgramSharing.Taker> takers = new ArrayList<>();
    for (Roster.Agency agency : agencies.active()) {
      Roster.Agency stated =
          agency.within(null, agencies.instructionsFor(agency.id(), period).capacity(), false);
      Roster.Agency shown =
          hasBandsIn(agency.county())
              ? bands.around(
                  stated, Double.POSITIVE_INFINITY, surges.factor(agency.county(), month))
              : stated;
      takers.add(
          new ProgramSharing.Taker(
              agency.id(),
              agency.county(),
              agency.scaledWeight(),
              requireNonNullElse(stated.capacity(), Double.POSITIVE_INFINITY)
                  - had.getOrDefault(agency.id(), 0.0),
              requireNonNullElse(shown.capacity(), Double.POSITIVE_INFINITY),
              shown.band() == null ? 0 : shown.band().usual()));
    }
    return takers;
  }

  private Bands bandsOf(List<Roster.Agency> weighed, AgencyHistory history, Period period) {
    return new Bands(
        history,
        period,
        settings.step(),
        weighed.stream().filter(agency -> hasBandsIn(agency.county())).toList(),
        id -> agencies.instructionsFor(id, period));
  }

  private Roster.Agency withCapacity(Roster.Agency agency, @Nullable Double stated, double surge) {
    Figure capacity =
        Capacities.of(
            stated,
            agencies.history().sortedFor(agency.id(), foodType),
            settings.capacityHeadroom(),
            surge);
    return agency.within(
        null,
        capacity.origin() == Figure.Origin.MISSING ? null : capacity.pounds(),
        capacity.restsOnHistory());
  }
}
