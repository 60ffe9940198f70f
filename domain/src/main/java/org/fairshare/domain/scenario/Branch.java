package org.fairshare.domain.scenario;

import org.jspecify.annotations.Nullable;

/**
 * A warehouse of the food bank.
 *
 * @param capacity the most pounds that it can take in
 * @param operatingCost dollars paid if it is open
 * @param existing true if it is always open; false for a candidate that a plan may open
 */
public record Branch(
    String id,
    String name,
    @Nullable Double latitude,
    @Nullable Double longitude,
    double capacity,
    double operatingCost,
    boolean existing)
    implements Place {

  public static Branch at(Place place, double capacity, double operatingCost, boolean existing) {
    return new Branch(
        place.id(),
        place.name(),
        place.latitude(),
        place.longitude(),
        capacity,
        operatingCost,
        existing);
  }
}
