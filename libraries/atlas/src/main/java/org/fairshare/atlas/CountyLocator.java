package org.fairshare.atlas;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;

/** Tells which US county a point lies in. The outlines are true to about a mile. */
public final class CountyLocator {
  /** The outlines leave out narrow islands and piers. */
  private static final double MOST_MILES_OFFSHORE = 5;

  private static final double MILES_A_DEGREE = 69.09;
  private static final STRtree INDEX = new STRtree();

  static {
    UsAtlas.shapes().forEach((fips, area) -> INDEX.insert(area.getEnvelopeInternal(), fips));
    INDEX.build();
  }

  private CountyLocator() {}

  /** Empty for a point at sea or abroad. */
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

  /** Zero for a point inside the county. Empty if the atlas has no outline of it. */
  public static Optional<Double> milesOutside(String fips, Coordinates point) {
    // The map is taken as flat around the point.
    AffineTransformation inMiles =
        AffineTransformation.scaleInstance(milesEast(point), MILES_A_DEGREE);
    Geometry place = inMiles.transform(Topology.SHAPES.createPoint(westward(point)));
    return Optional.ofNullable(UsAtlas.shapes().get(fips))
        .map(area -> inMiles.transform(area).distance(place));
  }

  private static Coordinate westward(Coordinates point) {
    return Topology.westward(point.longitude(), point.latitude());
  }

  private static double milesEast(Coordinates point) {
    return MILES_A_DEGREE * Math.cos(Math.toRadians(point.latitude()));
  }
}
