package org.fairshare.atlas;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.GeometryCombiner;

/**
 * The counties of the United States, today's and the retired ones. The outlines are those of 2017,
 * and of 2023 for the counties that were formed in between.
 */
public final class UsAtlas {
  private static final String POSTAL_CODES =
      """
      01AL 02AK 04AZ 05AR 06CA 08CO 09CT 10DE 11DC 12FL 13GA 15HI 16ID 17IL 18IN 19IA 20KS 21KY 22LA
      23ME 24MD 25MA 26MI 27MN 28MS 29MO 30MT 31NE 32NV 33NH 34NJ 35NM 36NY 37NC 38ND 39OH 40OK 41OR
      42PA 44RI 45SC 46SD 47TN 48TX 49UT 50VT 51VA 53WA 54WV 55WI 56WY 60AS 66GU 69MP 72PR 78VI
      """;

  /** Independent cities, some of which share their name with a county beside them. */
  private static final Pattern CITY = Pattern.compile("24510|29510|51[5-8]\\d\\d");

  private static final UsAtlas ATLAS = new UsAtlas();

  private final Map<String, UsCounty> counties = new TreeMap<>();
  private final Map<String, Geometry> shapes = new HashMap<>();
  private final Map<String, String> stateNames = new TreeMap<>();
  private final Map<String, String> statesByKey = new HashMap<>();
  private final Map<String, String> statesByFips =
      Pattern.compile("\\s+")
          .splitAsStream(POSTAL_CODES)
          .collect(Collectors.toMap(code -> code.substring(0, 2), code -> code.substring(2)));

  private UsAtlas() {
    JsonNode file = Json.read(Resources.text("/us-atlas/counties-10m.json"), JsonNode.class);
    for (JsonNode state : file.at("/objects/states/geometries")) {
      String fips = state.get("id").asText();
      stateNames.put(stateOf(fips), state.at("/properties/name").asText());
      Stream.of(fips, stateOf(fips), state.at("/properties/name").asText())
          .forEach(text -> statesByKey.put(PlaceNames.key(text), stateOf(fips)));
    }
    addCounties(file);
    addCounties(Json.read(Resources.text("/us-atlas/counties-new-by-2023.json"), JsonNode.class));
    RetiredCounty.all().stream()
        .filter(county -> !counties.containsKey(county.fips()))
        .forEach(this::addFromItsSuccessors);
  }

  private void addCounties(JsonNode file) {
    Topology topology = new Topology(file);
    for (JsonNode shape : file.at("/objects/counties/geometries")) {
      String fips = shape.get("id").asText();
      String name = shape.at("/properties/name").asText() + (isCity(fips) ? " city" : "");
      add(fips, name, topology.shapeOf(shape));
    }
  }

  /** For a county that was retired before the outlines were drawn. */
  private void addFromItsSuccessors(RetiredCounty county) {
    String fips = county.fips();
    county
        .town()
        .ifPresentOrElse(
            town ->
                counties.put(
                    fips,
                    new UsCounty(
                        fips, county.name(), stateOf(fips), town.latitude(), town.longitude())),
            () ->
                add(
                    fips,
                    county.name(),
                    GeometryCombiner.combine(
                        county.successors().stream().map(shapes::get).toList())));
  }

  private void add(String fips, String name, Geometry area) {
    Point center = area.getCentroid();
    double longitude = center.getX() < -180 ? center.getX() + 360 : center.getX();
    counties.put(
        fips,
        new UsCounty(
            fips,
            name,
            stateOf(fips),
            Figures.round(center.getY(), 4),
            Figures.round(longitude, 4)));
    shapes.put(fips, area);
  }

  public static Optional<UsCounty> county(String fips) {
    return Optional.ofNullable(ATLAS.counties.get(fips));
  }

  /** As in "Wake, NC". Empty for a place that is no US county. */
  public static Optional<String> nameWithState(String fips) {
    return county(fips).map(county -> county.name() + ", " + county.state());
  }

  /** Empty for a place that is no US county, or a city that is now a town. */
  public static Optional<Outline> outline(String fips) {
    return Optional.ofNullable(ATLAS.shapes.get(fips)).map(Outline::of);
  }

  static Map<String, Geometry> shapes() {
    return ATLAS.shapes;
  }

  /** The name of each state and territory, by its postal code. */
  public static Map<String, String> states() {
    return Collections.unmodifiableMap(ATLAS.stateNames);
  }

  /** The retired ones too. */
  public static Collection<UsCounty> counties() {
    return ATLAS.counties.values();
  }

  /** The postal code of a state that is given by name, postal code or FIPS code. */
  public static Optional<String> state(String text) {
    return Optional.ofNullable(
        ATLAS.statesByKey.get(PlaceNames.key(text.matches("\\d") ? "0" + text : text)));
  }

  static boolean isCity(String fips) {
    return CITY.matcher(fips).matches();
  }

  private String stateOf(String fips) {
    return requireNonNull(statesByFips.get(fips.substring(0, 2)));
  }
}
