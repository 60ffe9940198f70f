package org.fairshare.domain.routing.problem;

import org.jspecify.annotations.Nullable;

/**
 * Where trucks start, reload and end.
 *
 * @param reloadMinutes the time between two trips of one route
 */
public record Depot(
    String id,
    String name,
    @Nullable Double latitude,
    @Nullable Double longitude,
    @Nullable String place,
    double reloadMinutes)
    implements Location {
  public Depot withPlace(String other) {
    return new Depot(id, name, latitude, longitude, other, reloadMinutes);
  }
}
