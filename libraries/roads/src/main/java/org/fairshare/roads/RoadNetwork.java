package org.fairshare.roads;

import static java.util.Objects.requireNonNull;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.ResponsePath;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.SnapPreventionEdgeFilter;
import com.graphhopper.storage.RoutingCHGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.atlas.Coordinates;

/**
 * The roads of one OpenStreetMap extract, as a truck may drive them. Any number of threads may use
 * it.
 */
public final class RoadNetwork implements AutoCloseable {
  /** A place that is farther than this from every road is off the map. */
  private static final double MOST_MILES_TO_A_ROAD = 1;

  private static final List<String> NO_STOPPING = List.of("motorway", "tunnel", "bridge", "ferry");

  private final String id;
  private final GraphHopper hopper;
  private final RoutingCHGraph graph;

  private RoadNetwork(String id, GraphHopper hopper) {
    this.id = id;
    this.hopper = hopper;
    this.graph = requireNonNull(hopper.getCHGraphs().get(TruckGraph.PROFILE));
  }

  /**
   * Opens an extract, which is slow the first time.
   *
   * @param folder where the prepared roads are kept for the next time
   * @throws IOException with a sentence for an operator
   */
  public static RoadNetwork open(Path extract, Path folder) throws IOException {
    if (!Files.isRegularFile(extract) || !Files.isReadable(extract)) {
      throw new IOException(extract + " is not a file that can be read.");
    }
    String id = TruckGraph.idOf(extract);
    try {
      return new RoadNetwork(id, TruckGraph.open(extract, folder, id));
    } catch (RuntimeException e) {
      throw new IOException(
          extract
              + " gave no roads. Give a whole OpenStreetMap extract, named like ohio.osm.pbf."
              + " GraphHopper said: "
              + e.getMessage(),
          e);
    }
  }

  /** The same for the same roads. A table is good only for the roads that made it. */
  public String id() {
    return id;
  }

  /**
   * A table of these places. It copies the legs that {@code known} has, and works out only the
   * others.
   */
  public RoadTable tableOf(Collection<Coordinates> places, RoadTable known) {
    RoadTable table = new RoadTable(places.stream().distinct().toList());
    int[] kept = table.places().stream().filter(known::has).mapToInt(table::rowOf).toArray();
    int[] keptFrom = table.places().stream().filter(known::has).mapToInt(known::rowOf).toArray();
    for (int from = 0; from < kept.length; from++) {
      for (int to = 0; to < kept.length; to++) {
        table.set(
            kept[from],
            kept[to],
            known.miles(keptFrom[from], keptFrom[to]),
            known.minutes(keptFrom[from], keptFrom[to]));
      }
    }
    if (kept.length < table.places().size()) {
      Map<Coordinates, Curb> curbs = new LinkedHashMap<>();
      table.places().forEach(place -> curbOf(place).ifPresent(curb -> curbs.put(place, curb)));
      List<Coordinates> all = List.copyOf(curbs.keySet());
      List<Coordinates> added = all.stream().filter(place -> !known.has(place)).toList();
      fill(table, curbs, added, all);
      fill(table, curbs, all.stream().filter(known::has).toList(), added);
    }
    return table;
  }

  private void fill(
      RoadTable table,
      Map<Coordinates, Curb> curbs,
      List<Coordinates> sources,
      List<Coordinates> targets) {
    int[] rows = sources.stream().mapToInt(table::rowOf).toArray();
    int[] columns = targets.stream().mapToInt(table::rowOf).toArray();
    new ManyToMany(graph)
        .between(
            sources.stream().map(curbs::get).toList(),
            targets.stream().map(curbs::get).toList(),
            (source, target, drive) ->
                table.set(rows[source], columns[target], drive.miles(), drive.minutes()));
  }

  /** The corners of the drive from one place to another; none if the map has no such drive. */
  public List<Coordinates> lineBetween(Coordinates from, Coordinates to) {
    List<Coordinates> line = new ArrayList<>();
    pathBetween(from, to)
        .ifPresent(
            path ->
                path.getPoints().forEach(point -> line.add(new Coordinates(point.lat, point.lon))));
    return line;
  }

  /** GraphHopper's own answer for one pair. */
  Optional<ResponsePath> pathBetween(Coordinates from, Coordinates to) {
    if (curbOf(from).isEmpty() || curbOf(to).isEmpty()) {
      return Optional.empty();
    }
    GHRequest request =
        new GHRequest(from.latitude(), from.longitude(), to.latitude(), to.longitude())
            .setProfile(TruckGraph.PROFILE)
            .setSnapPreventions(NO_STOPPING)
            .putHint("instructions", false);
    return Optional.of(hopper.route(request))
        .filter(answer -> !answer.hasErrors())
        .map(GHResponse::getBest);
  }

  private Optional<Curb> curbOf(Coordinates place) {
    EncodingManager values = hopper.getEncodingManager();
    EdgeFilter usable =
        new SnapPreventionEdgeFilter(
            new DefaultSnapFilter(
                graph.getWeighting(),
                values.getBooleanEncodedValue(Subnetwork.key(TruckGraph.PROFILE))),
            values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class),
            values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class),
            NO_STOPPING);
    return Optional.of(
            hopper.getLocationIndex().findClosest(place.latitude(), place.longitude(), usable))
        .filter(
            snap ->
                snap.isValid()
                    && snap.getQueryDistance() <= MOST_MILES_TO_A_ROAD * Drive.METRES_IN_A_MILE)
        .map(snap -> Curb.of(snap, graph.getWeighting()));
  }

  @Override
  public void close() {
    hopper.close();
  }
}
