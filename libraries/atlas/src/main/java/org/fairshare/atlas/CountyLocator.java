package org.fairshare.atlas;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Tells which US county a point lies in. The outlines are true to about a mile. */
public final class CountyLocator {
  /** The outlines leave out narrow islands and piers. */
  private static final double MOST_MILES_OFFSHORE = 5;

  private static final Map<String, CountyShape> SHAPES = new TreeMap<>();

  static {
    for (UsCounty county : UsAtlas.counties()) {
      UsAtlas.outline(county.fips())
          .ifPresent(outline -> SHAPES.put(county.fips(), new CountyShape(outline)));
    }
  }

  private CountyLocator() {}

  /** Empty for a point at sea or abroad. */
  public static Optional<UsCounty> countyAt(Coordinates point) {
    return SHAPES.entrySet().stream()
        .filter(shape -> shape.getValue().mayBeWithin(MOST_MILES_OFFSHORE, point))
        .map(shape -> Map.entry(shape.getKey(), shape.getValue().milesFrom(point)))
        .filter(near -> near.getValue() <= MOST_MILES_OFFSHORE)
        .min(Map.Entry.comparingByValue())
        .flatMap(nearest -> UsAtlas.county(nearest.getKey()));
  }

  /** Zero for a point inside the county. Empty if the atlas has no outline of it. */
  public static Optional<Double> milesOutside(String fips, Coordinates point) {
    return Optional.ofNullable(SHAPES.get(fips)).map(shape -> shape.milesFrom(point));
  }
}
