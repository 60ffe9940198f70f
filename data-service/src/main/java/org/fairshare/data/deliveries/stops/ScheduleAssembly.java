package org.fairshare.data.deliveries.stops;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairshare.atlas.Coordinates;
import org.fairshare.data.records.fleet.DonorRound;
import org.fairshare.data.records.settings.DeliverySettings;
import org.fairshare.domain.Figures;
import org.fairshare.domain.agencies.CountyAllocation;
import org.fairshare.domain.deliveries.AgencyPickup;
import org.fairshare.domain.deliveries.Venue;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.routing.answer.RoutingJob;
import org.fairshare.domain.routing.answer.Start;
import org.fairshare.domain.routing.problem.Depot;
import org.fairshare.domain.routing.problem.GreatCircle;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.scenario.Site;
import org.fairshare.roads.RoadTable;

/** Puts a month's plans and records together as the input of a schedule. */
public final class ScheduleAssembly {
  private static final int NAMES_SHOWN = 20;

  /** The flow of pounds from branches to agencies is counted in ints. */
  private static final double MOST_POUNDS = 5e8;

  private final DeliveryRecords records;
  private final List<PlannedFood> plans;
  private final PastDays past;
  private final Horizon horizon;
  private final List<String> notes = new ArrayList<>();

  /** Throws {@link InvalidInputException} if the month cannot have a calendar. */
  public ScheduleAssembly(DeliveryRecords records, List<PlannedFood> plans, PastDays past) {
    this.records = records;
    this.plans = plans;
    this.past = past;
    this.horizon = Horizon.of(records, past.opened(), past.from());
    if (horizon.left().isEmpty()) {
      throw PastDays.noDayLeft(past.from());
    }
    if (plans.stream().anyMatch(food -> food.plan().deliveredPounds() > MOST_POUNDS)) {
      throw new InvalidInputException(
          new Problem(
              "month",
              records.month().toString(),
              "has a plan of more than " + Figures.pounds(MOST_POUNDS),
              "Check the month's supply."));
    }
  }

  /**
   * Makes the stops.
   *
   * @param standingDays what the calendar keeps to
   * @param earlier what its changes are listed against
   * @param tables gives the roads between some places, if there is a road map
   */
  public ScheduleInput assemble(
      StandingDays standingDays,
      List<Placement> earlier,
      Function<List<Coordinates>, Optional<RoadTable>> tables) {
    Map<String, Venue> venues = Venues.of(records, plans, past);
    Fleet fleet = Fleet.of(records, horizon.left());
    Outstanding outstanding = new Outstanding(plans, past);
    StopList stops = new StopList(records);
    OrderAssignment assignment =
        new OrderAssignment(
            records, horizon, fleet, new Visits(horizon, outstanding, standingDays), venues);
    List<Order> allocated = BranchAssignment.of(records, plans);
    List<Order> orders = outstanding.of(allocated);
    assignment.take(outstanding.withinTheBranches(orders, allocated, assignment.unserved), stops);
    long had = totalOf(allocated) - totalOf(orders);
    if (had > 0 && past.byVenue().isEmpty()) {
      notes.add(
          "The ledger shows that the agencies have had "
              + Figures.pounds((double) had)
              + " since the month was planned. That is not scheduled again.");
    }
    addDonors(stops);
    noteWhatNoAgencyTakes();

    RoadTravel travel = RoadTravel.of(problemOf(fleet, stops), tables);
    if (!travel.offTheMap().isEmpty()) {
      notes.add(
          "These places are off the road map, so the legs to and from them are estimates: "
              + Figures.some(travel.offTheMap(), NAMES_SHOWN)
              + ".");
    }
    Start start = standingDays.startFor(travel.problem());
    List<AgencyPickup> pickups =
        Stream.concat(past.pickups().stream(), PickupDays.of(assignment.pickups).stream())
            .sorted(comparing(AgencyPickup::day))
            .toList();
    return new ScheduleInput(
        new RoutingJob(travel.problem(), start, stops.preferredDays),
        new Manifest(
            records.month(),
            past.opened(),
            past.from(),
            plans.stream().map(PlannedFood::source).toList(),
            past.hadBefore(),
            venues,
            stops.entries,
            List.copyOf(start.pinned()),
            past.routes(),
            pickups,
            assignment.unserved,
            earlier,
            travel.sentence(),
            notes));
  }

  private static long totalOf(List<Order> orders) {
    return orders.stream().mapToLong(Order::total).sum();
  }

  private void addDonors(StopList stops) {
    for (DonorRound round : records.donors()) {
      Site branch = round.branch() == null ? null : records.branches().get(round.branch());
      if (!round.missing().isEmpty()) {
        notes.add(
            "No truck calls at "
                + round.venue().name()
                + ". Give "
                + String.join(" and ", round.missing())
                + ".");
      } else if (branch != null && !branch.hasCoordinates()) {
        notes.add("No truck calls at " + round.venue().name() + ". Its branch has no coordinates.");
      } else {
        stops.addCollections(round, horizon.left());
      }
    }
  }

  private void noteWhatNoAgencyTakes() {
    List<CountyAllocation> shortOfAgencies =
        plans.stream()
            .flatMap(food -> food.allocation().stream())
            .filter(county -> county.unallocated() >= 1)
            .toList();
    if (!shortOfAgencies.isEmpty()) {
      notes.add(
          "The plans send %s that no agency on record can take, and that is not in this calendar: %s."
              .formatted(
                  Figures.wholePounds(
                      shortOfAgencies.stream().mapToDouble(CountyAllocation::unallocated).sum()),
                  Figures.some(
                      shortOfAgencies.stream()
                          .map(county -> county.county().name())
                          .distinct()
                          .toList(),
                      NAMES_SHOWN)));
    }
  }

  private RoutingProblem problemOf(Fleet fleet, StopList stops) {
    DeliverySettings settings = records.settings();
    List<Depot> depots =
        records.branches().values().stream()
            .filter(Site::hasCoordinates)
            .map(
                branch ->
                    new Depot(
                        branch.id(),
                        branch.name(),
                        branch.latitude(),
                        branch.longitude(),
                        null,
                        settings.reloadMinutes()))
            .toList();
    return new RoutingProblem(
        horizon.left(),
        depots,
        fleet.trucks(),
        stops.stops,
        new GreatCircle(settings.roadFactor(), settings.milesPerHour()));
  }
}
