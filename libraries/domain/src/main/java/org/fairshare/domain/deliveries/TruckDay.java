package org.fairshare.domain.deliveries;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.domain.Buildable;

/**
 * One truck's route on one day. Times are minutes after midnight.
 *
 * @param branch the id of the branch where it starts and ends
 * @param outAndBack what its stops would take if the truck drove to each alone and back
 * @param brokenRules empty, unless a person has moved a stop
 * @param past whether it was taken over from an approved calendar, as a day that had passed
 */
@Buildable
public record TruckDay(
    String truck,
    String branch,
    LocalDate day,
    double depart,
    double back,
    List<Trip> trips,
    Effort effort,
    Effort outAndBack,
    List<String> brokenRules,
    boolean past)
    implements TruckDayBuilder.With {

  /** From the branch and back to it. A truck that reloads makes several. */
  public record Trip(
      double depart,
      double back,
      long poundsAtStart,
      double palletsAtStart,
      List<TripStop> stops) {}

  /**
   * The work at one stop.
   *
   * @param poundsAboard as the truck leaves
   */
  public record TripStop(
      Consignment consignment, double start, double end, long poundsAboard, boolean pinned) {}

  public Stream<TripStop> stops() {
    return trips.stream().flatMap(trip -> trip.stops().stream());
  }

  /**
   * With its times to the half hour, and its miles and cost as roughly. The exact ones give each
   * stop's distance from its neighbors, and so its place.
   */
  public TruckDay blurred() {
    List<Trip> rough =
        trips.stream()
            .map(
                trip ->
                    new Trip(
                        roughTime(trip.depart),
                        roughTime(trip.back),
                        trip.poundsAtStart,
                        trip.palletsAtStart,
                        trip.stops.stream()
                            .map(
                                stop ->
                                    new TripStop(
                                        stop.consignment,
                                        roughTime(stop.start),
                                        roughTime(stop.end),
                                        stop.poundsAboard,
                                        stop.pinned))
                            .toList()))
            .toList();
    return new TruckDay(
        truck,
        branch,
        day,
        roughTime(depart),
        roughTime(back),
        rough,
        effort.roughly(),
        outAndBack.roughly(),
        brokenRules,
        past);
  }

  private static double roughTime(double minutes) {
    return 30 * Math.rint(minutes / 30);
  }
}
