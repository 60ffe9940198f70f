package org.fairshare.atlas;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A point on the map, in degrees north and east. */
public record Coordinates(double latitude, double longitude) {
  /** Empty unless both are there. */
  public static Optional<Coordinates> of(@Nullable Double latitude, @Nullable Double longitude) {
    return latitude == null || longitude == null
        ? Optional.empty()
        : Optional.of(new Coordinates(latitude, longitude));
  }

  /**
   * Whether the point would lie in the United States if its longitude were negative, and does not.
   */
  public boolean lacksItsMinus() {
    return longitude > 0
        && CountyLocator.countyAt(this).isEmpty()
        && CountyLocator.countyAt(new Coordinates(latitude, -longitude)).isPresent();
  }
}
