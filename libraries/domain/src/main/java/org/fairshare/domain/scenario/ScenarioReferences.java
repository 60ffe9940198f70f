package org.fairshare.domain.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Spelling;

/** Checks how the parts of a scenario refer to each other. An empty id was refused already. */
final class ScenarioReferences {
  private static final int IDS_SHOWN = 10;

  private final Map<String, Fields> places = new LinkedHashMap<>();
  private final Map<List<String>, Distance> routes = new HashMap<>();

  void addPlace(Place place, Fields fields) {
    Fields first = place.id().isEmpty() ? null : places.putIfAbsent(place.id(), fields);
    if (first != null) {
      fields.reject(
          "id",
          "is a duplicate of " + first.pathOf("id"),
          "Give each county, branch and source an id of its own.");
    }
  }

  /** Comes after all places have been added. */
  void addDistance(Distance distance, Fields fields) {
    checkKnown(distance.from(), fields, "from");
    checkKnown(distance.to(), fields, "to");
    Distance first = routes.putIfAbsent(List.of(distance.from(), distance.to()), distance);
    if (first != null && first.miles() != distance.miles()) {
      fields.reject(
          "miles",
          "contradicts an earlier entry from " + distance.from() + " to " + distance.to(),
          "Keep one of the two.");
    }
  }

  static void checkHub(Scenario scenario, Fields fields) {
    if (scenario.parameters().hub() != null && scenario.hub().isEmpty()) {
      fields.reject(
          "hub",
          "is not the id of a branch",
          "Leave it out for direct shipping, or use one of: " + idsOf(scenario.branches()) + ".");
    }
  }

  void checkEveryLaneHasMiles(Scenario scenario) {
    Mileage mileage = new Mileage(scenario.distances());
    Map<Place, List<Place>> unreachable = new LinkedHashMap<>();
    BiConsumer<Place, Place> lane =
        (a, b) -> {
          if (!a.equals(b) && !a.id().isEmpty() && !b.id().isEmpty() && !mileage.knows(a, b)) {
            Place blamed = a.hasCoordinates() ? b : a;
            unreachable
                .computeIfAbsent(blamed, place -> new ArrayList<>())
                .add(a.hasCoordinates() ? a : b);
          }
        };
    Optional<Branch> hub = scenario.hub();
    for (Branch branch : scenario.branches()) {
      scenario.counties().forEach(county -> lane.accept(county, branch));
      hub.ifPresent(collector -> lane.accept(branch, collector));
      if (hub.orElse(branch).equals(branch)) {
        scenario.nationalSources().forEach(source -> lane.accept(source, branch));
      }
    }
    unreachable.forEach(
        (place, others) ->
            requireNonNull(places.get(place.id()))
                .reject(
                    "id",
                    "has no coordinates, and no distance to " + idsOf(others),
                    "Give it a latitude and a longitude, or add those distances."));
  }

  private void checkKnown(String id, Fields fields, String name) {
    if (!places.containsKey(id)) {
      fields.reject(
          name,
          "is not the id of a county, branch or source",
          Spelling.nearest(id, places.keySet())
              .map(meant -> "Add that place, or did you mean \"" + meant + "\"?")
              .orElse("Add that place, or remove this distance."));
    }
  }

  private static String idsOf(List<? extends Place> places) {
    String shown =
        places.stream().limit(IDS_SHOWN).map(Place::id).collect(Collectors.joining(", "));
    return places.size() > IDS_SHOWN
        ? shown + " and " + (places.size() - IDS_SHOWN) + " more"
        : shown;
  }
}
