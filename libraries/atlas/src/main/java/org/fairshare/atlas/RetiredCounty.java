package org.fairshare.atlas;

import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A county that the Census Bureau no longer counts, though a food bank may still have it.
 *
 * @param successors today's counties that hold its land
 * @param town where it lies, if it was a city that is now a town of its successor
 */
public record RetiredCounty(
    String fips, String name, int year, List<String> successors, Optional<Coordinates> town) {
  private static final Map<String, RetiredCounty> ALL =
      new TreeMap<>(
          Resources.rows("/retired-counties.csv")
              .map(RetiredCounty::in)
              .collect(toMap(RetiredCounty::fips, county -> county)));

  /** Empty for one of today's counties, and for a place that is no county. */
  public static Optional<RetiredCounty> withCode(String fips) {
    return Optional.ofNullable(ALL.get(fips));
  }

  /** The counties, retired or not, that share land with this one. Nearly all have none. */
  public static List<String> overlapping(String fips) {
    return withCode(fips)
        .map(RetiredCounty::successors)
        .orElseGet(
            () ->
                all().stream()
                    .filter(old -> old.successors.contains(fips))
                    .map(RetiredCounty::fips)
                    .toList());
  }

  /** The other code of a county that was only renamed, whether that is its old or its new one. */
  public static Optional<String> otherCodeOf(String fips) {
    return around(fips).filter(other -> around(other).equals(Optional.of(fips)));
  }

  /** Another county that holds all of this one's land. */
  static Optional<String> around(String fips) {
    List<String> others = overlapping(fips);
    return others.size() == 1 && !isTown(others.get(0))
        ? Optional.of(others.get(0))
        : Optional.empty();
  }

  static boolean isTown(String fips) {
    return withCode(fips).flatMap(RetiredCounty::town).isPresent();
  }

  static Collection<RetiredCounty> all() {
    return ALL.values();
  }

  /** As Connecticut's eight were. */
  boolean wasRetiredWith(RetiredCounty other) {
    return year == other.year && fips.regionMatches(0, other.fips, 0, 2);
  }

  private static RetiredCounty in(String[] row) {
    return new RetiredCounty(
        row[0],
        row[1],
        Integer.parseInt(row[2]),
        List.of(row[3].split(" ")),
        row.length > 4
            ? Optional.of(new Coordinates(Double.parseDouble(row[4]), Double.parseDouble(row[5])))
            : Optional.empty());
  }
}
