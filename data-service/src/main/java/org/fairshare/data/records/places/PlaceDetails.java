package org.fairshare.data.records.places;

import org.fairshare.domain.scenario.Site;
import org.jspecify.annotations.Nullable;

/** What every kind of place has besides its id. */
public interface PlaceDetails {
  String name();

  @Nullable Double latitude();

  @Nullable Double longitude();

  default Site site(String id) {
    return new Site(id, name(), latitude(), longitude());
  }
}
