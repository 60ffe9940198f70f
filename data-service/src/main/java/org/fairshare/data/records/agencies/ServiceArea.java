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
import org.fairshare.atlas.OwnCounties;
import org.fairshare.atlas.UsAtlas;
import org.fairshare.atlas.UsCounty;
import org.fairshare.atlas.ZipCodes;
import org.fairshare.data.records.places.CountyOverlap;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.Site;

/** A food bank's counties, against which the places of its agencies are checked. */
public final class ServiceArea {
  /** The outlines are true to about a mile. */
  private static final double MILES_AT_A_BORDER = 1.5;

  /** A ZIP code often straddles a border, so its center may lie in the next county. */
  private static final double MILES_FOR_A_ZIP_CODE = 5;

  private static final double MILES_FAR = 50;

  private static final String SAVE_AGAIN = "save the agency again, or import its list again.";

  /** Something about an agency's place that a person should look at. */
  public record Doubt(Kind kind, String message, String fix) {}

  @Schema(name = "AgencyDoubtKind")
  public enum Kind {
    /** Its county is not one of the food bank's, so no plan reaches it. */
    OUTSIDE,
    FAR,
    COORDINATES_DISAGREE,
    ZIP_DISAGREES,
    /** It has no coordinates, and its ZIP code's center may be many miles from it. */
    ZIP_IS_WIDE
  }

  /** A county that the food bank lacks, though some of its agencies lie there. */
  public record CountyToAdd(String id, String name, String state, long agencies) {}

  private final Map<String, Site> counties = new HashMap<>();
  private final OwnCounties own;

  public ServiceArea(List<Site> counties) {
    counties.forEach(county -> this.counties.put(county.id(), county));
    own = new OwnCounties(this.counties.keySet());
  }

  public List<Doubt> doubtsAbout(AgencyDetails agency) {
    AgencyLocation where = AgencyLocation.of(agency);
    String county = agency.county();
    return Stream.of(
            outside(agency),
            where.position().filter(point -> isFar(point, county)).map(ServiceArea::far),
            where
                .given()
                .filter(point -> isBeyond(MILES_AT_A_BORDER, county, point))
                .flatMap(this::countyAt)
                .filter(other -> !other.fips().equals(county))
                .map(
                    other -> disagreement(Kind.COORDINATES_DISAGREE, "coordinates", other, county)),
            where
                .zipCenter()
                .filter(center -> isBeyond(MILES_FOR_A_ZIP_CODE, county, center))
                .flatMap(this::countyAt)
                .map(other -> disagreement(Kind.ZIP_DISAGREES, "a ZIP code", other, county)),
            wideZipCode(agency, where))
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * Those with the most active agencies come first. None shares land with one of the food bank's,
   * or with another of them.
   */
  public List<CountyToAdd> countiesToAdd(Collection<AgencyDetails> agencies) {
    Map<String, Long> lacking =
        agencies.stream()
            .filter(AgencyDetails::active)
            .map(this::countyFor)
            .filter(county -> !counties.containsKey(county) && own.overlapping(county).isEmpty())
            .collect(Collectors.groupingBy(county -> county, Collectors.counting()));
    OwnCounties others = new OwnCounties(lacking.keySet());
    return lacking.entrySet().stream()
        .flatMap(
            each ->
                UsAtlas.county(each.getKey())
                    .filter(
                        county ->
                            !county.isRetired() || others.overlapping(county.fips()).isEmpty())
                    .map(
                        county ->
                            new CountyToAdd(
                                county.fips(), county.name(), county.state(), each.getValue()))
                    .stream())
        .sorted(
            Comparator.comparingLong(CountyToAdd::agencies)
                .reversed()
                .thenComparing(CountyToAdd::id))
        .toList();
  }

  /** The county that the agency gets when it is next saved. */
  private String countyFor(AgencyDetails agency) {
    return counties.containsKey(agency.county())
        ? agency.county()
        : own.countyFor(agency.county(), AgencyLocation.of(agency).positionInACounty());
  }

  private Optional<UsCounty> countyAt(Coordinates point) {
    return CountyLocator.countyAt(point)
        .flatMap(today -> UsAtlas.county(own.countyFor(today.fips(), Optional.of(point))));
  }

  private Optional<Doubt> outside(AgencyDetails agency) {
    return counties.containsKey(agency.county())
        ? Optional.empty()
        : Optional.of(
            new Doubt(
                Kind.OUTSIDE,
                "lies in "
                    + nameOf(agency.county())
                    + ", which is not one of the food bank's counties",
                "It is kept, but no plan reaches it. " + howToReach(agency)));
  }

  private String howToReach(AgencyDetails agency) {
    String county = countyFor(agency);
    Optional<CountyOverlap> overlap = CountyOverlap.find(county, own);
    if (counties.containsKey(county)) {
      return "To count it for %s, %s".formatted(nameOf(county), SAVE_AGAIN);
    }
    if (overlap.isPresent()) {
      return "Choose the agency's county from the food bank's. %s %s."
          .formatted(UsAtlas.county(county).orElseThrow().name(), overlap.get().message());
    }
    if (!county.equals(agency.county())) {
      return "Add %s, where it also lies. Then %s".formatted(nameOf(county), SAVE_AGAIN);
    }
    return "Add that county, or correct the agency's.";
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

  private static Optional<Doubt> wideZipCode(AgencyDetails agency, AgencyLocation where) {
    if (!where.isApproximate()) {
      return Optional.empty();
    }
    // An earlier release placed it at the middle of the code's land.
    if (agency.position().isPresent() && !agency.position().equals(where.position())) {
      return Optional.of(
          new Doubt(
              Kind.ZIP_IS_WIDE,
              "is placed far from the town of its ZIP code, " + where.zip(),
              "To move it to that town, " + SAVE_AGAIN));
    }
    return ZipCodes.isWide(where.zip())
        ? Optional.of(
            new Doubt(
                Kind.ZIP_IS_WIDE,
                "is placed only by its ZIP code, %s, whose center may be many miles from it"
                    .formatted(where.zip()),
                "Give its coordinates, and check its county."))
        : Optional.empty();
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
