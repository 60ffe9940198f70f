package org.fairshare.data.deliveries.stops;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.domain.deliveries.Consignment;
import org.fairshare.domain.scenario.FoodType;

/** Splits an order over the visits that are still to come. */
final class Visits {
  /** Each food type may round one pound up. */
  private static final int ROUNDING = FoodType.values().length;

  /**
   * One visit.
   *
   * @param standingDay the day that an earlier calendar asks for, if it does
   */
  record Visit(Order order, String id, Horizon.VisitDays days, Optional<LocalDate> standingDay) {
    Visit carrying(Order part) {
      return new Visit(part, id, days, standingDay);
    }

    Consignment consignment() {
      return order.as(id);
    }
  }

  private final Horizon horizon;
  private final Outstanding outstanding;
  private final StandingDays standingDays;

  Visits(Horizon horizon, Outstanding outstanding, StandingDays standingDays) {
    this.horizon = horizon;
    this.outstanding = outstanding;
    this.standingDays = standingDays;
  }

  /**
   * There are as many as the agency wants and has open days for, and more if one truck cannot hold
   * its share.
   *
   * @param open the days on which it can receive, of which at least one is still to come
   * @param largestLoad the most pounds at one visit
   */
  List<Visit> of(
      Order order, int visitsPerMonth, List<LocalDate> open, long largestLoad, int sector) {
    List<Consignment> done = outstanding.doneOf(order);
    Set<String> doneIds = done.stream().map(Consignment::id).collect(toSet());
    long wholeMonth = order.total() + done.stream().mapToLong(Consignment::totalPounds).sum();
    int planned =
        Math.max(
            Math.min(horizon.visitsFor(visitsPerMonth), open.size()),
            loadsFor(wholeMonth, largestLoad));
    List<Horizon.VisitDays> spread = horizon.spread(planned, open, sector);
    Horizon.VisitDays anyDay = new Horizon.VisitDays(open, open);
    Map<String, Horizon.VisitDays> coming = new LinkedHashMap<>();
    for (int visit = 1;
        visit <= planned || coming.size() < loadsFor(order.total(), largestLoad);
        visit++) {
      String id = order.idOf(visit);
      if (!doneIds.contains(id)) {
        coming.put(id, stillToCome(id, visit <= planned ? spread.get(visit - 1) : anyDay, open));
      }
    }
    List<Visit> visits = new ArrayList<>();
    coming.forEach(
        (id, days) ->
            visits.add(
                new Visit(
                    order.share(visits.size(), coming.size()),
                    id,
                    days,
                    standingDays.dayFor(id, order.venue(), days))));
    visits.removeIf(visit -> visit.order.total() == 0);
    return visits;
  }

  private static int loadsFor(long pounds, long largestLoad) {
    return pounds <= largestLoad ? 1 : (int) Math.ceil((double) pounds / (largestLoad - ROUNDING));
  }

  /** A visit whose days have all passed may take any that is left. */
  private Horizon.VisitDays stillToCome(String id, Horizon.VisitDays days, List<LocalDate> open) {
    List<LocalDate> own =
        horizon.left(
            Stream.concat(
                    days.possible().stream(),
                    standingDays.promisedDay(id).filter(open::contains).stream())
                .distinct()
                .sorted()
                .toList());
    List<LocalDate> possible = own.isEmpty() ? horizon.left(open) : own;
    List<LocalDate> preferred = horizon.left(days.preferred());
    return new Horizon.VisitDays(possible, preferred.isEmpty() ? possible : preferred);
  }
}
