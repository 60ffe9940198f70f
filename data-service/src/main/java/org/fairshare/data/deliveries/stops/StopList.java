package org.fairshare.data.deliveries.stops;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairshare.data.records.fleet.DonorRound;
import org.fairshare.domain.Figures;
import org.fairshare.domain.deliveries.Consignment;
import org.fairshare.domain.deliveries.Venue;
import org.fairshare.domain.hours.Hours;
import org.fairshare.domain.hours.Opening;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.routing.problem.Cargo;
import org.fairshare.domain.routing.problem.RoutingProblemReader;
import org.fairshare.domain.routing.problem.Stop;
import org.fairshare.domain.routing.problem.Window;

/** The stops of a routing problem while they are gathered, with what the manifest keeps of each. */
public final class StopList {
  final List<Stop> stops = new ArrayList<>();
  final Map<String, Manifest.StopEntry> entries = new TreeMap<>();
  final Map<String, List<LocalDate>> preferredDays = new TreeMap<>();

  private final DeliveryRecords records;

  StopList(DeliveryRecords records) {
    this.records = records;
  }

  /**
   * Work starts early enough to end by closing time, or at opening time if it takes longer than
   * that.
   */
  public static List<Window> windowsOn(LocalDate day, List<Opening> openings, double minutes) {
    return openings.stream()
        .filter(opening -> opening.isOn(day))
        .map(opening -> requireNonNull(opening.time()))
        .map(time -> new Window(day, time.from(), Math.max(time.from(), time.until() - minutes)))
        .distinct()
        .toList();
  }

  void addDelivery(Visits.Visit visit, Venue agency, List<Opening> openings, double minutes) {
    List<Window> windows =
        visit.days().possible().stream()
            .flatMap(day -> windowsOn(day, openings, minutes).stream())
            .toList();
    Order order = visit.order();
    add(
        new Stop(
            visit.id(),
            agency.name(),
            agency.latitude(),
            agency.longitude(),
            null,
            agency.id(),
            records.cargoOf(order.total()),
            Cargo.NONE,
            order.needsCold(),
            minutes,
            windows,
            order.branch(),
            null),
        new Manifest.StopEntry(visit.consignment(), openings, visit.days().preferred()));
    preferredDays.put(
        visit.id(), visit.standingDay().map(List::of).orElse(visit.days().preferred()));
  }

  void addCollections(DonorRound round, List<LocalDate> days) {
    List<Opening> openings = records.openingsOf(Hours.read(round.hours()));
    double minutes = records.minutesOrUsual(round.minutes());
    Venue donor = round.venue();
    for (LocalDate day : days) {
      List<Window> windows = windowsOn(day, openings, minutes);
      if (!windows.isEmpty()) {
        String id = donor.id() + "#" + day;
        add(
            new Stop(
                id,
                donor.name(),
                donor.latitude(),
                donor.longitude(),
                null,
                null,
                Cargo.NONE,
                records.cargoOf(round.pounds()),
                round.cold(),
                minutes,
                windows,
                round.branch(),
                null),
            new Manifest.StopEntry(
                new Consignment(id, donor.key(), round.branch(), Map.of(), round.pounds()),
                openings,
                List.of(day)));
      }
    }
  }

  private void add(Stop stop, Manifest.StopEntry entry) {
    if (stops.size() == RoutingProblemReader.MOST_STOPS) {
      throw tooMany();
    }
    stops.add(stop);
    entries.put(stop.id(), entry);
  }

  static InvalidInputException tooMany() {
    return new InvalidInputException(
        new Problem(
            "month",
            null,
            "would have more than " + Figures.number(RoutingProblemReader.MOST_STOPS) + " stops",
            "Give agencies fewer visits, let more of them pick up, or check the trucks' pounds."));
  }
}
