package org.fairshare.atlas;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;

/** Tells which US county a point lies in. The outlines are true to about a mile. */
public final class CountyLocator {
  /** The outlines leave out narrow islands and piers. */
  private static final double MOST_MILES_OFFSHORE = 5;

  /** Old and new outlines differ a little, and a city that is now a town has only its center. */
  private static final double MOST_MILES_FROM_A_RETIRED = 2;

  private static final double MILES_A_DEGREE = 69.09;
  private static final STRtree INDEX = new STRtree();

  static {
    UsAtlas.shapes().entrySet().stream()
        .filter(county -> RetiredCounty.withCode(county.getKey()).isEmpty())
        .forEach(county -> INDEX.insert(county.getValue().getEnvelopeInternal(), county.getKey()));
    INDEX.build();
  }

  private CountyLocator() {}

  /** Today's county. Empty for a point at sea or abroad. */
  public static Optional<UsCounty> countyAt(Coordinates point) {
    Envelope near = new Envelope(westward(point));
    near.expandBy(MOST_MILES_OFFSHORE / milesEast(point), MOST_MILES_OFFSHORE / MILES_A_DEGREE);
    Map<String, Double> miles = new TreeMap<>();
    INDEX.query(
        near, fips -> miles.put((String) fips, milesOutside((String) fips, point).orElseThrow()));
    return miles.entrySet().stream()
        .filter(county -> county.getValue() <= MOST_MILES_OFFSHORE)
        .min(Map.Entry.comparingByValue())
        .flatMap(nearest -> UsAtlas.county(nearest.getKey()));
  }

  /** Today's county, and then any retired one that the point lay in. */
  public static List<UsCounty> countiesAt(Coordinates point) {
    return countyAt(point).stream()
        .flatMap(today -> Stream.concat(Stream.of(today), retiredAt(point, today).stream()))
        .toList();
  }

  private static Optional<UsCounty> retiredAt(Coordinates point, UsCounty today) {
    return RetiredCounty.overlapping(today.fips()).stream()
        .flatMap(fips -> UsAtlas.county(fips).stream())
        .min(Comparator.comparingDouble(county -> milesFrom(county, point)))
        .filter(
            nearest ->
                milesFrom(nearest, point) <= milesFrom(today, point) + MOST_MILES_FROM_A_RETIRED);
  }

  /** Zero for a point inside the county. Empty if the atlas has no outline of it. */
  public static Optional<Double> milesOutside(String fips, Coordinates point) {
    return Optional.ofNullable(UsAtlas.shapes().get(fips)).map(area -> milesFrom(area, point));
  }

  private static double milesBetween(Coordinates one, Coordinates other) {
    return milesFrom(Topology.SHAPES.createPoint(westward(one)), other);
  }

  private static double milesFrom(UsCounty county, Coordinates point) {
    return milesOutside(county.fips(), point)
        .orElseGet(
            () -> milesBetween(new Coordinates(county.latitude(), county.longitude()), point));
  }

  private static double milesFrom(Geometry area, Coordinates point) {
    // The map is taken as flat around the point.
    AffineTransformation inMiles =
        AffineTransformation.scaleInstance(milesEast(point), MILES_A_DEGREE);
    Geometry place = inMiles.transform(Topology.SHAPES.createPoint(westward(point)));
    return inMiles.transform(area).distance(place);
  }

  private static Coordinate westward(Coordinates point) {
    return Topology.westward(point.longitude(), point.latitude());
  }

  private static double milesEast(Coordinates point) {
    return MILES_A_DEGREE * Math.cos(Math.toRadians(point.latitude()));
  }
}
