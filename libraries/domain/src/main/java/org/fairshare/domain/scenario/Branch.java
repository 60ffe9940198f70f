package org.fairshare.domain.scenario;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.fairshare.domain.Buildable;
import org.jspecify.annotations.Nullable;

/**
 * A warehouse of the food bank.
 *
 * @param capacity the most pounds that it can take in
 * @param operatingCost dollars paid if it is open
 * @param existing true if it is always open; false for a candidate that a plan may open
 * @param openingStock pounds on its shelves, which use none of its capacity
 */
@Buildable
public record Branch(
    String id,
    String name,
    @Nullable Double latitude,
    @Nullable Double longitude,
    double capacity,
    double operatingCost,
    boolean existing,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) double openingStock)
    implements BranchBuilder.With, Place {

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
}
