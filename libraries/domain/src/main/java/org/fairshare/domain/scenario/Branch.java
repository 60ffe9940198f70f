package org.fairshare.domain.scenario;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * A warehouse of the food bank.
 *
 * @param capacity the most pounds that it can take in
 * @param operatingCost dollars paid if it is open
 * @param existing true if it is always open; false for a candidate that a plan may open
 * @param openingStock pounds on its shelves, which use none of its capacity
 */
public record Branch(
    String id,
    String name,
    @Nullable Double latitude,
    @Nullable Double longitude,
    double capacity,
    double operatingCost,
    boolean existing,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) double openingStock)
    implements Place {

  /** A branch with empty shelves. */
  public static Branch at(Place place, double capacity, double operatingCost, boolean existing) {
    return new Branch(
        place.id(),
        place.name(),
        place.latitude(),
        place.longitude(),
        capacity,
        operatingCost,
        existing,
        0);
  }

  public Branch holding(double pounds) {
    return new Branch(id, name, latitude, longitude, capacity, operatingCost, existing, pounds);
  }

  /** A candidate that has been decided on. */
  public Branch opened() {
    return at(this, capacity, operatingCost, true).holding(openingStock);
  }

  public Branch withCapacity(double pounds) {
    return at(this, pounds, operatingCost, existing).holding(openingStock);
  }
}
