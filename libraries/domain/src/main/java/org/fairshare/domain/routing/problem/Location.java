package org.fairshare.domain.routing.problem;

import java.util.Objects;
import org.fairshare.domain.scenario.Place;
import org.jspecify.annotations.Nullable;

/** A depot or a stop. */
public interface Location extends Place {
  /** Its name in a travel table, if that is not its id. */
  @Nullable String place();

  /** What to look up in a travel table. */
  default String placeOrId() {
    return Objects.requireNonNullElse(place(), id());
  }
}
