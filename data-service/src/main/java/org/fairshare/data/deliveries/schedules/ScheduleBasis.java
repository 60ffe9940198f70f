package org.fairshare.data.deliveries.schedules;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairshare.data.core.support.Fingerprint;
import org.fairshare.data.deliveries.stops.DeliveryRecords;
import org.fairshare.data.deliveries.stops.PastDays;
import org.fairshare.data.deliveries.stops.PlannedFood;
import org.fairshare.data.planning.runs.Run;
import org.fairshare.data.planning.runs.Runs;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.fleet.DonorRounds;
import org.fairshare.data.records.fleet.Holidays;
import org.fairshare.data.records.fleet.TruckDetails;
import org.fairshare.data.records.fleet.Trucks;
import org.fairshare.data.records.ledger.AgencyTotals;
import org.fairshare.data.records.places.Branches;
import org.fairshare.data.records.programs.Programs;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.Json;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.programs.Pool;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Site;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;

/** Reads the plans and the records from which a month is scheduled. */
@Singleton
class ScheduleBasis {
  private record Standing(DeliveryCalendar.PlanUsed source, Run run) {}

  private final Runs runs;
  private final Settings settings;
  private final Branches branches;
  private final Agencies agencies;
  private final Trucks trucks;
  private final Holidays holidays;
  private final DonorRounds donors;
  private final AgencyTotals ledger;
  private final Programs programs;
  private final Clock clock;

  ScheduleBasis(
      Runs runs,
      Settings settings,
      Branches branches,
      Agencies agencies,
      Trucks trucks,
      Holidays holidays,
      DonorRounds donors,
      AgencyTotals ledger,
      Programs programs,
      Clock clock) {
    this.clock = clock;
    this.runs = runs;
    this.settings = settings;
    this.branches = branches;
    this.agencies = agencies;
    this.trucks = trucks;
    this.holidays = holidays;
    this.donors = donors;
    this.ledger = ledger;
    this.programs = programs;
  }

  /** A closed branch is left out, and so are its trucks and those that are not active. */
  DeliveryRecords records(String bank, YearMonth month) {
    Map<String, Site> sites = new TreeMap<>();
    branches.active(bank).forEach(open -> sites.put(open.id(), open.details().site(open.id())));
    Map<String, TruckDetails> running = byId(trucks.all(bank));
    running.values().removeIf(truck -> !truck.active() || !sites.containsKey(truck.branch()));
    return new DeliveryRecords(
        month,
        settings.of(bank).deliveries(),
        holidays.all(bank).stream()
            .map(holiday -> holiday.details().date())
            .filter(day -> YearMonth.from(day).equals(month))
            .sorted()
            .toList(),
        sites,
        running,
        byId(agencies.all(bank)),
        donors.of(bank));
  }

  /** For each food type the approved plan, else the latest. It refuses if none has agencies. */
  List<PlannedFood> plans(String bank, YearMonth month) {
    List<PlannedFood> plans =
        standing(bank, month).stream()
            .map(
                plan ->
                    new PlannedFood(
                        plan.source,
                        runs.scenarioOf(plan.run),
                        runs.planOf(plan.run).orElseThrow(),
                        runs.rosterOf(plan.run)))
            .toList();
    if (plans.stream().noneMatch(food -> food.roster().hasAgencies())) {
      throw new Refusal(
          ErrorCode.NO_PLAN,
          plans.isEmpty()
              ? month + " has no plan yet. Plan the month first."
              : "The plans of "
                  + month
                  + " have no agencies to deliver to. Add the agencies, and plan the month again.");
    }
    return plans;
  }

  /** The same for as long as a new schedule would be made from the same things. */
  String fingerprint(String bank, DeliveryRecords records) {
    ObjectNode stated = Json.tree(records);
    // Each of these trucks is active, and the fingerprints of stored calendars do not say so.
    stated.withObject("/trucks").forEach(truck -> ((ObjectNode) truck).remove("active"));
    return Fingerprint.of(
        List.of(
            stated, standing(bank, records.month()).stream().map(plan -> plan.run.id()).toList()));
  }

  boolean isStale(Schedule schedule) {
    String bank = schedule.bank();
    return !schedule.fingerprint().equals(fingerprint(bank, records(bank, schedule.month())));
  }

  /**
   * What each agency has had: as the plans know it, or as the ledger does if the calendar starts in
   * mid-month.
   */
  PastDays withNoCalendar(String bank, LocalDate from, List<PlannedFood> plans) {
    Map<String, Map<FoodType, Long>> had = PlannedFood.alreadyDeliveredIn(plans);
    if (from.getDayOfMonth() > 1) {
      Pool hauled = Pool.hauled(programs.of(bank));
      ledger
          .between(bank, YearMonth.from(from), YearMonth.from(from))
          .forEach(
              (period, byAgency) ->
                  byAgency
                      .of(hauled)
                      .forEach(
                          (agency, pounds) ->
                              had.computeIfAbsent(agency, unused -> new TreeMap<>())
                                  .merge(period.foodType(), Math.round(pounds), Math::max)));
    }
    return PastDays.none(from, had);
  }

  /** Today, if the month is under way. */
  LocalDate firstOpenDay(String bank, YearMonth month) {
    LocalDate today = settings.of(bank).dateAt(clock.instant());
    return YearMonth.from(today).equals(month) ? today : month.atDay(1);
  }

  private List<Standing> standing(String bank, YearMonth month) {
    List<Standing> standing = new ArrayList<>();
    for (FoodType type : FoodType.values()) {
      runs.standing(bank, new Period(month, type))
          .filter(run -> run.obstacle().isEmpty())
          .ifPresent(
              run ->
                  standing.add(
                      new Standing(
                          new DeliveryCalendar.PlanUsed(
                              type, run.id(), run.approvedAt().isPresent()),
                          run)));
    }
    return standing;
  }

  private static <D> Map<String, D> byId(List<Stored<D>> records) {
    Map<String, D> byId = new TreeMap<>();
    records.forEach(record -> byId.put(record.id(), record.details()));
    return byId;
  }
}
