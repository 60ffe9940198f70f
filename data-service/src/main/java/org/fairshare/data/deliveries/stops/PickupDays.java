package org.fairshare.data.deliveries.stops;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.deliveries.AgencyPickup;

/**
 * Gives the agencies that fetch their food a day at their branch. The largest order chooses first,
 * and takes the days with the fewest pounds so far: the longest-processing-time rule of Graham
 * (1969).
 */
final class PickupDays {
  private record Dock(String branch, LocalDate day) {}

  private final Map<Dock, Long> pounds = new HashMap<>();
  private final List<AgencyPickup> pickups = new ArrayList<>();

  private PickupDays() {}

  /** Each list holds the visits of one order. */
  static List<AgencyPickup> of(List<List<Visits.Visit>> orders) {
    PickupDays days = new PickupDays();
    orders.stream()
        .flatMap(List::stream)
        .forEach(visit -> visit.standingDay().ifPresent(day -> days.book(visit, day)));
    orders.stream()
        .map(visits -> visits.stream().filter(visit -> visit.standingDay().isEmpty()).toList())
        .filter(visits -> !visits.isEmpty())
        .sorted(comparingLong(visits -> -visits.get(0).order().total()))
        .forEach(days::bookAll);
    return days.pickups;
  }

  /**
   * It tries each day for the first visit, with the others at even steps and on the same weekday if
   * they can be.
   */
  private void bookAll(List<Visits.Visit> visits) {
    String branch = visits.get(0).order().branch();
    List<LocalDate> best =
        visits.get(0).days().possible().stream()
            .map(
                first ->
                    visits.stream().map(visit -> following(first, visits.get(0), visit)).toList())
            .min(
                comparingLong(
                    days ->
                        days.stream()
                            .mapToLong(day -> pounds.getOrDefault(new Dock(branch, day), 0L))
                            .sum()))
            .orElseThrow();
    for (int i = 0; i < visits.size(); i++) {
      book(visits.get(i), best.get(i));
    }
  }

  private static LocalDate following(LocalDate first, Visits.Visit firstVisit, Visits.Visit visit) {
    LocalDate even =
        visit
            .days()
            .possible()
            .get(0)
            .plusDays(DAYS.between(firstVisit.days().possible().get(0), first));
    return Collections.min(
        visit.days().possible(),
        comparing((LocalDate day) -> day.getDayOfWeek() != first.getDayOfWeek())
            .thenComparingLong(day -> Math.abs(DAYS.between(even, day))));
  }

  private void book(Visits.Visit visit, LocalDate day) {
    pounds.merge(new Dock(visit.order().branch(), day), visit.order().total(), Long::sum);
    pickups.add(new AgencyPickup(visit.consignment(), day));
  }
}
