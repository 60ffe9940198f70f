package org.fairshare.data.records.roads;

import static java.util.Objects.requireNonNull;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.atlas.Coordinates;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.records.distances.DistanceDetails;
import org.fairshare.data.records.distances.Distances;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.editing.RecordEditor;
import org.fairshare.data.records.places.Places;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.Site;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.fairshare.roads.RoadNetwork;
import org.fairshare.roads.RoadTable;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks/{bank}/road-distances")
@Tag(name = "Distances")
@Transactional
public class RoadDistanceResource {
  /** How many distances were added, and the names of the places that the map does not reach. */
  public record RoadDistances(int added, List<String> offTheMap) {}

  private static final int MOST_PAIRS = 5_000;
  private static final int MOST_PLACES = 2_000;

  private final RoadMap map;
  private final Places places;
  private final Distances distances;
  private final RecordEditor editor;

  RoadDistanceResource(RoadMap map, Places places, Distances distances, RecordEditor editor) {
    this.map = map;
    this.places = places;
    this.distances = distances;
    this.editor = editor;
  }

  @POST
  @Operation(
      summary = "Fill in the month's distances from the road map",
      description =
          "It adds one from each branch to each other place, as the mean of the two ways. Stated"
              + " distances stay.")
  public RoadDistances fillIn(@RestPath String bank) {
    Edit edit = editor.begin(bank);
    RoadNetwork roads =
        map.require()
            .orElseThrow(
                () ->
                    new Refusal(
                        ErrorCode.INVALID,
                        "Fairshare has no road map. Whoever runs it can give it one."));
    List<Site> branches = places.branches().sites(bank);
    Map<Site, Coordinates> positions = new LinkedHashMap<>();
    places
        .all(bank)
        .forEach(
            site ->
                Coordinates.of(site.latitude(), site.longitude())
                    .ifPresent(position -> positions.put(site, position)));
    if (positions.size() > MOST_PLACES || branches.size() * positions.size() > MOST_PAIRS) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "The road map fills in %s distances at most, for %s places. Import a file of distances instead."
              .formatted(Figures.number(MOST_PAIRS), Figures.number(MOST_PLACES)));
    }
    RoadTable table = roads.tableOf(positions.values(), RoadTable.EMPTY);
    Set<List<String>> known = new HashSet<>();
    distances
        .all(bank)
        .forEach(stated -> known.add(pairOf(stated.details().from(), stated.details().to())));
    int stated = known.size();
    branches.stream()
        .filter(positions::containsKey)
        .forEach(
            branch ->
                positions.forEach(
                    (other, position) -> {
                      int from = table.rowOf(requireNonNull(positions.get(branch)));
                      int to = table.rowOf(position);
                      double miles = (table.miles(from, to) + table.miles(to, from)) / 2;
                      if (!other.equals(branch)
                          && !Double.isNaN(miles)
                          && known.add(pairOf(branch.id(), other.id()))) {
                        add(
                            edit,
                            new DistanceDetails(branch.id(), other.id(), Figures.round(miles, 2)));
                      }
                    }));
    return new RoadDistances(
        known.size() - stated,
        positions.entrySet().stream()
            .filter(place -> !table.isOnTheMap(place.getValue()))
            .map(place -> place.getKey().name())
            .toList());
  }

  private void add(Edit edit, DistanceDetails distance) {
    editor.put(edit, distances, UUID.randomUUID().toString(), distance);
    Sql.forgetEntities();
  }

  private static List<String> pairOf(String one, String other) {
    return Stream.of(one, other).sorted().toList();
  }
}
