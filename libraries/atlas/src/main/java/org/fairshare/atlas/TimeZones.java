package org.fairshare.atlas;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The time zone of each county of the United States and its territories. */
public final class TimeZones {
  private static final Pattern SPACE = Pattern.compile(" ");

  /** By the FIPS code of a state, or of a county that differs from its state. */
  private static final Map<String, ZoneId> ZONES = new HashMap<>();

  static {
    Resources.rows("/time-zones.csv")
        .forEach(
            row -> SPACE.splitAsStream(row[1]).forEach(fips -> ZONES.put(fips, ZoneId.of(row[0]))));
  }

  private TimeZones() {}

  /** Empty for a place that is no US county. */
  public static Optional<ZoneId> ofCounty(String fips) {
    return UsAtlas.county(fips)
        .map(county -> ZONES.getOrDefault(fips, ZONES.get(fips.substring(0, 2))));
  }

  /** That of the county that the point lies in. Empty for a point at sea or abroad. */
  public static Optional<ZoneId> at(Coordinates point) {
    return CountyLocator.countyAt(point).flatMap(county -> ofCounty(county.fips()));
  }
}
