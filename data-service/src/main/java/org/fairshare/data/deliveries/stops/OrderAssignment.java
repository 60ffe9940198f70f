package org.fairshare.data.deliveries.stops;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.Receives;
import org.fairshare.domain.deliveries.UnservedLoad;
import org.fairshare.domain.deliveries.Venue;
import org.fairshare.domain.deliveries.Venue.VenueKind;
import org.fairshare.domain.hours.Hours;
import org.fairshare.domain.hours.Opening;
import org.fairshare.domain.routing.problem.RoutingProblemReader;
import org.fairshare.domain.scenario.Site;

/** Sends each order on its way: to the stops, to a pickup, or to the unserved with its reason. */
final class OrderAssignment {
  final List<UnservedLoad> unserved = new ArrayList<>();
  final List<List<Visits.Visit>> pickups = new ArrayList<>();

  private final DeliveryRecords records;
  private final Horizon horizon;
  private final Fleet fleet;
  private final Visits visits;
  private final Map<String, Venue> venues;
  private final Map<String, List<Opening>> openingsByText = new HashMap<>();

  OrderAssignment(
      DeliveryRecords records,
      Horizon horizon,
      Fleet fleet,
      Visits visits,
      Map<String, Venue> venues) {
    this.records = records;
    this.horizon = horizon;
    this.fleet = fleet;
    this.visits = visits;
    this.venues = venues;
  }

  void take(List<Order> orders, StopList stops) {
    List<Order> deliveries = new ArrayList<>();
    for (Order order : orders) {
      AgencyDetails agency = records.agencies().get(order.agency());
      if (agency == null || !agency.active()) {
        unserved.add(
            order.unserved(
                "The agency has closed since the month was planned. Plan the month again."));
      } else if (isClosedAllMonth(agency)) {
        unserved.add(order.unserved(whyClosedAllMonth(agency)));
      } else if (agency.receives() == Receives.PICKUP
          && records.branches().containsKey(order.branch())) {
        pickups.add(
            visits.of(order, visitsPerMonth(agency), pickupDays(agency), Long.MAX_VALUE, 0));
      } else {
        obstacleTo(order, agency)
            .ifPresentOrElse(
                reason -> unserved.add(order.unserved(reason)),
                () ->
                    whatTheTrucksCanKeep(order, horizon.left(openDays(agency)))
                        .ifPresent(deliveries::add));
      }
    }
    Map<Order, Integer> sectors = Sweep.sectorsOf(deliveries, records);
    deliveries.forEach(order -> deliver(order, requireNonNull(sectors.get(order)), stops));
  }

  private boolean isClosedAllMonth(AgencyDetails agency) {
    LocalDate first = records.month().atDay(1);
    return first.datesUntil(first.plusMonths(1)).noneMatch(day -> isOpen(agency, day));
  }

  private String whyClosedAllMonth(AgencyDetails agency) {
    Hours hours = hoursOf(agency);
    String written = ": \"" + agency.hours() + "\". ";
    if (hours.closed()) {
      return "Its hours say that it is closed" + written + "Give it hours when it opens again.";
    }
    return hours.openings().isEmpty() && hours.assumed().isEmpty()
        ? "Its hours name no day that a calendar can use" + written + "Mend them on the Hours page."
        : "Its hours leave no day in this month" + written + "Check them on the Hours page.";
  }

  private Optional<String> obstacleTo(Order order, AgencyDetails agency) {
    Site branch = records.branches().get(order.branch());
    if (agency.position().isEmpty()) {
      return Optional.of(
          "The agency has no coordinates and no ZIP code. Give it one, or let it pick up.");
    }
    if (branch == null || !branch.hasCoordinates()) {
      return Optional.of(
          "Its branch, "
              + branchNameOf(order)
              + (branch == null ? ", has closed. Plan the month again." : ", has no coordinates."));
    }
    List<LocalDate> open = horizon.left(openDays(agency));
    if (open.isEmpty()) {
      return Optional.of(
          "It receives on no working day that is left: "
              + Opening.inWords(openingsOf(agency))
              + ".");
    }
    return fleet.availableAt(order.branch(), false, open).isEmpty()
        ? Optional.of(
            "Its branch, " + branchNameOf(order) + ", has no truck that runs on its days.")
        : Optional.empty();
  }

  /** With no refrigerated truck on these days, the rest of the food still rides. */
  private Optional<Order> whatTheTrucksCanKeep(Order order, List<LocalDate> days) {
    if (!order.needsCold() || !fleet.availableAt(order.branch(), true, days).isEmpty()) {
      return Optional.of(order);
    }
    unserved.add(
        order
            .part(true)
            .unserved(
                "Its branch, "
                    + branchNameOf(order)
                    + ", has no refrigerated truck that runs on its days."));
    return Optional.of(order.part(false)).filter(rest -> rest.total() > 0);
  }

  private void deliver(Order order, int sector, StopList stops) {
    AgencyDetails agency = requireNonNull(records.agencies().get(order.agency()));
    List<LocalDate> open = openDays(agency);
    long largestLoad =
        fleet.largestLoad(
            order.branch(),
            order.needsCold(),
            horizon.left(open),
            records.settings().poundsPerPallet());
    if (order.total() / largestLoad > RoutingProblemReader.MOST_STOPS) {
      throw StopList.tooMany();
    }
    Venue venue = requireNonNull(venues.get(order.venue()));
    for (Visits.Visit visit : visits.of(order, visitsPerMonth(agency), open, largestLoad, sector)) {
      whatTheTrucksCanKeep(visit.order(), visit.days().possible())
          .ifPresent(
              kept ->
                  stops.addDelivery(
                      visit.carrying(kept),
                      venue,
                      openingsOf(agency),
                      records.minutesOrUsual(agency.minutes())));
    }
  }

  /** An agency that opens only at weekends must still come while the branch is working. */
  private List<LocalDate> pickupDays(AgencyDetails agency) {
    List<LocalDate> open = openDays(agency);
    return horizon.left(open).isEmpty() ? horizon.days() : open;
  }

  private List<LocalDate> openDays(AgencyDetails agency) {
    return horizon.days().stream().filter(day -> isOpen(agency, day)).toList();
  }

  private boolean isOpen(AgencyDetails agency, LocalDate day) {
    return openingsOf(agency).stream().anyMatch(opening -> opening.isOn(day));
  }

  private List<Opening> openingsOf(AgencyDetails agency) {
    return openingsByText.computeIfAbsent(
        requireNonNullElse(agency.hours(), ""), text -> records.openingsOf(Hours.read(text)));
  }

  static Hours hoursOf(AgencyDetails agency) {
    return Hours.read(requireNonNullElse(agency.hours(), ""));
  }

  private int visitsPerMonth(AgencyDetails agency) {
    return requireNonNullElse(agency.visitsPerMonth(), records.settings().visitsPerMonth());
  }

  private String branchNameOf(Order order) {
    return requireNonNull(venues.get(VenueKind.BRANCH.keyOf(order.branch()))).name();
  }
}
