package org.fairshare.data.records.agencies;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.atlas.Coordinates;
import org.fairshare.atlas.CountyLocator;
import org.fairshare.atlas.UsAtlas;
import org.fairshare.atlas.UsCounty;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.Site;

/** A food bank's counties, against which the places of its agencies are checked. */
public final class ServiceArea {
  /** The outlines are true to about a mile. */
  private static final double MILES_AT_A_BORDER = 1.5;

  /** A ZIP code often straddles a border, so its center may lie in the next county. */
  private static final double MILES_FOR_A_ZIP_CODE = 5;

  private static final double MILES_FAR = 50;

  /** Something about an agency's place that a person should look at. */
  public record Doubt(Kind kind, String message, String fix) {}

  @Schema(name = "AgencyDoubtKind")
  public enum Kind {
    /** Its county is not one of the food bank's, so no plan reaches it. */
    OUTSIDE,
    FAR,
    COORDINATES_DISAGREE,
    ZIP_DISAGREES
  }

  /** A county that the food bank lacks, though some of its agencies lie there. */
  public record CountyToAdd(String id, String name, String state, long agencies) {}

  private final Map<String, Site> counties = new HashMap<>();

  public ServiceArea(List<Site> counties) {
    counties.forEach(county -> this.counties.put(county.id(), county));
  }

  public List<Doubt> doubtsAbout(AgencyDetails agency) {
    AgencyLocation where = AgencyLocation.of(agency);
    String county = agency.county();
    return Stream.of(
            outside(county),
            where.position().filter(point -> isFar(point, county)).map(ServiceArea::far),
            where
                .given()
                .filter(point -> isBeyond(MILES_AT_A_BORDER, county, point))
                .flatMap(CountyLocator::countyAt)
                .filter(other -> !other.fips().equals(county))
                .map(
                    other -> disagreement(Kind.COORDINATES_DISAGREE, "coordinates", other, county)),
            where
                .zipCenter()
                .filter(center -> isBeyond(MILES_FOR_A_ZIP_CODE, county, center))
                .flatMap(CountyLocator::countyAt)
                .map(other -> disagreement(Kind.ZIP_DISAGREES, "a ZIP code", other, county)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Those with the most active agencies come first. */
  public List<CountyToAdd> countiesToAdd(Collection<AgencyDetails> agencies) {
    return agencies.stream()
        .filter(agency -> agency.active() && !counties.containsKey(agency.county()))
        .flatMap(agency -> UsAtlas.county(agency.county()).stream())
        .collect(Collectors.groupingBy(county -> county, Collectors.counting()))
        .entrySet()
        .stream()
        .map(
            each ->
                new CountyToAdd(
                    each.getKey().fips(),
                    each.getKey().name(),
                    each.getKey().state(),
                    each.getValue()))
        .sorted(
            Comparator.comparingLong(CountyToAdd::agencies)
                .reversed()
                .thenComparing(CountyToAdd::id))
        .toList();
  }

  private Optional<Doubt> outside(String county) {
    return counties.containsKey(county)
        ? Optional.empty()
        : Optional.of(
            new Doubt(
                Kind.OUTSIDE,
                "lies in " + nameOf(county) + ", which is not one of the food bank's counties",
                "It is kept, but no plan reaches it. Add that county, or correct the agency's."));
  }

  /** Only US counties have outlines, so a food bank with none has nothing to measure from. */
  private boolean isFar(Coordinates point, String ownCounty) {
    List<String> measurable =
        Stream.concat(Stream.of(ownCounty), counties.keySet().stream())
            .filter(counties::containsKey)
            .toList();
    return !measurable.isEmpty()
        && measurable.stream().allMatch(county -> isBeyond(MILES_FAR, county, point));
  }

  private static Doubt far(Coordinates point) {

    return new Doubt(
        Kind.FAR,
        "is more than " + Figures.number(MILES_FAR) + " miles from all of the food bank's counties",
        point.lacksItsMinus()
            ? "Its longitude may lack a minus sign."
            : "Check its coordinates and its ZIP code.");
  }

  private Doubt disagreement(Kind kind, String what, UsCounty other, String county) {
    return new Doubt(
        kind,
        "has %s in %s, but its county is %s".formatted(what, nameOf(other.fips()), nameOf(county)),
        "It counts for " + nameOf(county) + ". Correct whichever is wrong.");
  }

  private static boolean isBeyond(double miles, String county, Coordinates point) {
    return CountyLocator.milesOutside(county, point).filter(outside -> outside > miles).isPresent();
  }

  private String nameOf(String county) {
    return UsAtlas.nameWithState(county)
        .orElseGet(() -> Optional.ofNullable(counties.get(county)).map(Site::name).orElse(county));
  }
}
