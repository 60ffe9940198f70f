package org.fairshare.domain.scenario;

import org.jspecify.annotations.Nullable;

/** A place outside the counties where {@code supply} pounds wait. */
public record NationalSource(
    String id, String name, @Nullable Double latitude, @Nullable Double longitude, double supply)
    implements Place {

  public static NationalSource at(Place place, double supply) {
    return new NationalSource(
        place.id(), place.name(), place.latitude(), place.longitude(), supply);
  }
}
