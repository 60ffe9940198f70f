package org.fairshare.data.records.places;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fairshare.atlas.OwnCounties;
import org.fairshare.atlas.UsAtlas;

/** The counties of a food bank that share land with another, since one of the two was retired. */
public record CountyOverlap(List<String> own) {
  public static final String FIX = "Keep either the retired counties or today's, and not both.";

  public static Optional<CountyOverlap> find(String fips, OwnCounties own) {
    return Optional.of(new CountyOverlap(own.overlapping(fips)))
        .filter(overlap -> !overlap.own.isEmpty());
  }

  /** Worded to follow the other county's name or code. */
  public String message() {
    return own.stream()
        .map(fips -> UsAtlas.nameWithState(fips).orElseThrow() + " (" + fips + ")")
        .collect(
            Collectors.joining(" and ", "shares land with ", ", so with both, people count twice"));
  }
}
