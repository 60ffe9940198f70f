package org.fairshare.domain.routing.problem;

import java.time.LocalDate;
import java.util.List;
import org.fairshare.domain.Buildable;
import org.jspecify.annotations.Nullable;

/**
 * One real vehicle. Times are minutes after midnight.
 *
 * @param from the earliest that it may leave
 * @param until the latest that it may be back; null for no limit
 * @param maxMinutes the longest that a route may last; null for no limit
 * @param days when it runs; null for every day
 */
@Buildable
public record Truck(
    String id,
    String depot,
    Capacity capacity,
    boolean refrigerated,
    double costPerMile,
    double costPerHour,
    double costPerDay,
    double from,
    @Nullable Double until,
    @Nullable Double maxMinutes,
    int maxTrips,
    @Nullable List<LocalDate> days)
    implements TruckBuilder.With {

  public boolean runsOn(@Nullable LocalDate day) {
    return days == null || (day != null && days.contains(day));
  }

  /** {@link #until}, or infinity. */
  public double latestReturn() {
    return until == null ? Double.POSITIVE_INFINITY : until;
  }

  /** {@link #maxMinutes}, or infinity. */
  public double longestDay() {
    return maxMinutes == null ? Double.POSITIVE_INFINITY : maxMinutes;
  }
}
