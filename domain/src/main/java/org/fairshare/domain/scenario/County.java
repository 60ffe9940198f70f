package org.fairshare.domain.scenario;

import org.jspecify.annotations.Nullable;

/**
 * A place that is served, and where donations wait. All figures are pounds in the month.
 *
 * @param capacity the most that its agencies can take
 * @param localSupply donations to collect there
 */
public record County(
    String id,
    String name,
    @Nullable Double latitude,
    @Nullable Double longitude,
    double demand,
    double capacity,
    double localSupply)
    implements Place {

  public static County at(Place place, double demand, double capacity, double localSupply) {
    return new County(
        place.id(),
        place.name(),
        place.latitude(),
        place.longitude(),
        demand,
        capacity,
        localSupply);
  }

  public boolean hasDemand() {
    return demand > 0;
  }

  /** The highest fill that its agencies could take. Only for a county with demand. */
  public double highestFill() {
    return capacity / demand;
  }
}
