package org.fairshare.atlas;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The counties that a food bank has. Where counties were retired, two sets cover the same land, and
 * these tell which set the food bank goes by.
 */
public final class OwnCounties {
  private final Set<String> ids;

  public OwnCounties(Collection<String> ids) {
    this.ids = Set.copyOf(ids);
  }

  /** Those of its own that share land with another county, whose people would then count twice. */
  public List<String> overlapping(String fips) {
    return RetiredCounty.overlapping(fips).stream().filter(ids::contains).toList();
  }

  /**
   * What the food bank calls the county of a place: its own county there, else one that it could
   * add, else today's.
   *
   * @param county that of the place, retired or not
   * @param position tells in which part of a county that was split the place lies
   */
  public String countyFor(String county, Optional<Coordinates> position) {
    List<String> others = RetiredCounty.overlapping(county);
    if (ids.contains(county) || others.isEmpty()) {
      return county;
    }
    return Stream.of(
            Stream.of(county),
            position.map(CountyLocator::countiesAt).orElse(List.of()).stream()
                .map(UsCounty::fips)
                .filter(others::contains),
            RetiredCounty.around(county).stream())
        .flatMap(candidates -> candidates)
        .min(Comparator.comparing(this::fitOf))
        .orElseThrow();
  }

  /** The best comes first. */
  private enum Fit {
    OWN,
    OWN_BUT_RETIRED,
    RETIRED_WITH_AN_OWN,
    TODAYS,
    RETIRED,
    OVERLAPPING
  }

  private Fit fitOf(String fips) {
    Optional<RetiredCounty> retired = RetiredCounty.withCode(fips);
    if (ids.contains(fips)) {
      return retired.isEmpty() ? Fit.OWN : Fit.OWN_BUT_RETIRED;
    }
    if (!overlapping(fips).isEmpty()) {
      return Fit.OVERLAPPING;
    }
    if (retired.isEmpty()) {
      return Fit.TODAYS;
    }
    return RetiredCounty.all().stream()
            .anyMatch(own -> ids.contains(own.fips()) && own.wasRetiredWith(retired.get()))
        ? Fit.RETIRED_WITH_AN_OWN
        : Fit.RETIRED;
  }
}
