package org.fairshare.data.records.editing;

import java.util.Optional;
import org.fairshare.domain.Figures;

/** Something that refers to places, and so keeps them from being deleted. */
public interface PlaceUse {
  /** How the place is used, in words like "3 of the donations"; empty if it is not. */
  Optional<String> useOf(String bank, String placeId);

  static Optional<String> counted(long count, String kind) {
    return count == 0
        ? Optional.empty()
        : Optional.of(Figures.number((double) count) + " of the " + kind);
  }
}
