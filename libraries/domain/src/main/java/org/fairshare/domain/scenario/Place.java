package org.fairshare.domain.scenario;

import org.jspecify.annotations.Nullable;

/** Where trucks start or end. A place with no coordinates needs stated distances. */
public interface Place {
  String id();

  String name();

  @Nullable Double latitude();

  @Nullable Double longitude();

  default boolean hasCoordinates() {
    return latitude() != null && longitude() != null;
  }
}
