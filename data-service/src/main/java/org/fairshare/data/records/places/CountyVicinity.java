package org.fairshare.data.records.places;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fairshare.atlas.Coordinates;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.Mileage;
import org.fairshare.domain.scenario.Site;

/** Where a food bank's counties lie, against which the position of any one place is checked. */
public final class CountyVicinity {
  private static final double LEAST_FAR_MILES = 250;
  private static final double TIMES_THE_USUAL = 5;
  private static final Mileage GREAT_CIRCLES = new Mileage(List.of());

  private final Optional<Site> center;
  private final double farMiles;

  /** Medians, so that the misplaced counties do not move the center. */
  public CountyVicinity(List<Site> counties) {
    List<Site> located = counties.stream().filter(Site::hasCoordinates).toList();
    center =
        located.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Site(
                    "",
                    "",
                    median(located, site -> requireNonNull(site.latitude())),
                    median(located, site -> requireNonNull(site.longitude()))));
    farMiles =
        Math.max(
            LEAST_FAR_MILES,
            TIMES_THE_USUAL
                * center
                    .map(middle -> median(located, site -> GREAT_CIRCLES.between(middle, site)))
                    .orElse(0.0));
  }

  public boolean isEmpty() {
    return center.isEmpty();
  }

  public boolean isFar(Site place) {
    return milesTo(place) > farMiles;
  }

  /** A national source is far away by its nature, so only a failed geocoding shows there. */
  public Optional<Problem> doubtAbout(Site place, boolean mayBeFar) {
    Optional<Coordinates> position = Coordinates.of(place.latitude(), place.longitude());
    if (position.isEmpty()) {
      return Optional.empty();
    }
    Coordinates point = position.get();
    String value = Figures.plain(point.latitude()) + ", " + Figures.plain(point.longitude());
    if (point.equals(new Coordinates(0, 0))) {
      return Optional.of(
          new Problem(
              "latitude",
              value,
              "puts " + place.name() + " at 0,0, in the Atlantic",
              "Give its real coordinates."));
    }
    if (point.lacksItsMinus() && (center.isEmpty() || isFar(place))) {
      return Optional.of(
          new Problem(
              "longitude",
              value,
              "puts " + place.name() + " in Asia",
              "The longitude may lack its minus sign."));
    }
    return !mayBeFar && isFar(place)
        ? Optional.of(
            new Problem(
                "latitude",
                value,
                "puts "
                    + place.name()
                    + " "
                    + Figures.number(Figures.round(milesTo(place), 0))
                    + " miles from the middle of the food bank's counties",
                "Check where it is."))
        : Optional.empty();
  }

  private double milesTo(Site place) {
    return center
        .filter(middle -> place.hasCoordinates())
        .map(middle -> GREAT_CIRCLES.between(middle, place))
        .orElse(0.0);
  }

  private static double median(List<Site> sites, ToDoubleFunction<Site> figure) {
    return Figures.median(sites.stream().mapToDouble(figure)).orElseThrow();
  }
}
