package org.fairshare.domain.scenario;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.fairshare.domain.Buildable;
import org.jspecify.annotations.Nullable;

/**
 * A place that is served, and where donations wait. All figures are pounds in the month.
 *
 * @param capacity the most that its agencies can take
 * @param localSupply donations to collect there
 * @param alreadyDelivered what it has had, which counts toward its fill and its capacity
 */
@Buildable
public record County(
    String id,
    String name,
    @Nullable Double latitude,
    @Nullable Double longitude,
    double demand,
    double capacity,
    double localSupply,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) double alreadyDelivered)
    implements CountyBuilder.With, Place {

  /** A county that has had nothing yet. */
  public static County at(Place place, double demand, double capacity, double localSupply) {
    return new County(
        place.id(),
        place.name(),
        place.latitude(),
        place.longitude(),
        demand,
        capacity,
        localSupply,
        0);
  }

  public boolean hasDemand() {
    return demand > 0;
  }

  /** The most that it can still get. */
  public double room() {
    return hasDemand() ? Math.max(0, capacity - alreadyDelivered) : 0;
  }

  /** The highest fill that it can end at. Only for a county with demand. */
  public double highestFill() {
    return Math.max(capacity, alreadyDelivered) / demand;
  }

  /** The pounds that would bring it up to this fill, or as near as its capacity allows. */
  public double poundsToReach(double fill) {
    return Math.max(0, Math.min(capacity, demand * fill) - alreadyDelivered);
  }
}
