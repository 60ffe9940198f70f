package org.fairshare.data.deliveries.stops;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.fairshare.data.deliveries.calendar.SolvedSchedule;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.fleet.TruckDetails;
import org.fairshare.data.records.settings.DeliverySettings;
import org.fairshare.domain.Json;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.plan.Cost;
import org.fairshare.domain.plan.Leg;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Shipment;
import org.fairshare.domain.routing.answer.Itinerary;
import org.fairshare.domain.routing.answer.Route;
import org.fairshare.domain.routing.answer.RouteTimer;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioBuilder;
import org.fairshare.domain.scenario.Site;

/**
 * February 2027, which starts on a Monday and has four whole weeks, for a food bank of one county.
 */
public final class MadeUpMonth {
  public static final YearMonth MONTH = YearMonth.of(2027, 2);

  private final Map<String, AgencyDetails> agencies = new TreeMap<>();
  private final Map<String, TruckDetails> trucks = new TreeMap<>();
  private final Map<String, Double> had = new HashMap<>();
  private final Map<FoodType, Map<String, Double>> sent = new TreeMap<>();
  final List<LocalDate> holidays = new ArrayList<>();

  private static String json(String fields) {
    return ("{" + fields + "}").replace('\'', '"');
  }

  /**
   * The fields are JSON, and replace those of an agency that serves 100 people near the branch
   * "west".
   */
  public MadeUpMonth agency(String id, String fields) {
    ObjectNode details =
        Json.read(
                json(
                    "'name': '"
                        + id
                        + "', 'county': 'c', 'peopleServed': 100, 'active': true, 'latitude':"
                        + " 35.1"),
                ObjectNode.class)
            .put("longitude", -79 + 0.001 * agencies.size());
    details.setAll(Json.read(json(fields), ObjectNode.class));
    agencies.put(id, Json.read(details.toString(), AgencyDetails.class));
    return this;
  }

  public MadeUpMonth truck(String id, String branch, double pounds, boolean refrigerated) {
    return truck(id, branch, pounds, refrigerated, null);
  }

  MadeUpMonth truck(
      String id, String branch, double pounds, boolean refrigerated, LocalDate outFrom) {
    trucks.put(
        id,
        new TruckDetails(
            branch, pounds, null, refrigerated, 1, 0, 0, null, null, 3, outFrom, null, true));
    return this;
  }

  /** The plan of a food type sends these pounds from a branch to the county. */
  public MadeUpMonth plan(FoodType type, String branch, double pounds) {
    sent.computeIfAbsent(type, unused -> new TreeMap<>()).put(branch, pounds);
    return this;
  }

  /** The ledger shows that an agency has had these pounds of each type. */
  MadeUpMonth had(String agency, double pounds) {
    had.put(agency, pounds);
    return this;
  }

  public ScheduleInput assemble() {
    return assemble(MONTH, PastDays.none(MONTH.atDay(1), Map.of()), StandingDays.NONE);
  }

  public ScheduleInput assemble(YearMonth month, PastDays past, StandingDays habits) {
    Map<String, Site> branches =
        new TreeMap<>(
            Map.of(
                "west",
                new Site("west", "West", 35.0, -79.0),
                "east",
                new Site("east", "East", 35.0, -78.0)));
    DeliveryRecords records =
        new DeliveryRecords(
            month, DeliverySettings.DEFAULT, holidays, branches, trucks, agencies, List.of());
    return new ScheduleAssembly(records, sent.keySet().stream().map(this::planOf).toList(), past)
        .assemble(habits, habits.placements(), places -> Optional.empty());
  }

  private PlannedFood planOf(FoodType type) {
    Scenario scenario =
        ScenarioBuilder.builder()
            .name("")
            .counties(List.of(new County("c", "County", null, null, 1e7, 1e7, 0, 0)))
            .branches(List.of())
            .nationalSources(List.of())
            .distances(List.of())
            .parameters(Parameters.of(1, 1, 1, 0, null))
            .build();
    List<Shipment> lanes =
        sent.get(type).entrySet().stream()
            .map(lane -> Shipment.of(Leg.DELIVERY, lane.getKey(), "c", lane.getValue(), 1, 1, 1))
            .toList();
    Roster roster =
        new Roster(
            agencies.entrySet().stream()
                .map(
                    agency ->
                        Roster.Agency.of(
                                agency.getKey(),
                                agency.getKey(),
                                "c",
                                agency.getValue().peopleServed(),
                                Roster.WeightBasis.PEOPLE_SERVED,
                                null)
                            .havingHad(had.getOrDefault(agency.getKey(), 0.0)))
                .toList());
    return new PlannedFood(
        new DeliveryCalendar.PlanUsed(type, new UUID(0, 0), false),
        scenario,
        new Plan(
            PlanStatus.OPTIMAL,
            List.of(),
            lanes,
            Cost.of(0, 0, 0),
            0,
            0,
            0,
            0,
            0,
            null,
            null,
            null,
            null),
        roster);
  }

  /** In place of a solver: each stop goes on the first truck, on the first day that it prefers. */
  public static SolvedSchedule solved(ScheduleInput input) {
    RoutingProblem problem = input.job().problem();
    RouteTimer timer = new RouteTimer(problem);
    Map<LocalDate, List<String>> byDay = new TreeMap<>();
    input
        .job()
        .preferredDays()
        .forEach(
            (stop, days) ->
                byDay.computeIfAbsent(days.get(0), unused -> new ArrayList<>()).add(stop));
    List<Route> routes =
        byDay.entrySet().stream()
            .map(
                day ->
                    timer.time(
                        new Itinerary(problem.trucks().get(0).id(), day.getKey(), day.getValue())))
            .toList();
    return new SolvedSchedule(input, Routes.of(routes, List.of(), 0));
  }

  public static DeliveryCalendar calendarOf(SolvedSchedule solved) {
    return solved.calendar(
        new SolvedSchedule.Heading(new UUID(0, 0), "Made up", "UTC", Instant.EPOCH, true));
  }
}
