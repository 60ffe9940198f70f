package org.fairshare.report.comparison;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * One value that differs between two scenarios. It is null in the one that lacks it.
 *
 * @param part parameters, counties, branches, nationalSources or distances
 * @param id the place, or the two ends of a distance; null for a parameter
 */
public record InputChange(
    String part,
    @Nullable String id,
    @Nullable String name,
    String field,
    @Nullable Object before,
    @Nullable Object after) {

  private static final Set<String> LABELS = Set.of("name", "latitude", "longitude", "existing");

  private record Key(String part, @Nullable String id, String field) {}

  /** Works on the JSON, so that a field that the scenario gains is compared too. */
  static List<InputChange> between(Scenario before, Scenario after) {
    Map<Key, Object> was = valuesOf(before);
    Map<Key, Object> is = valuesOf(after);
    Map<String, Place> places = new HashMap<>(before.placesById());
    places.putAll(after.placesById());
    return Stream.concat(was.keySet().stream(), is.keySet().stream())
        .distinct()
        .filter(key -> !Objects.equals(was.get(key), is.get(key)))
        // A place that only one has is told by its pounds and costs. Its name would add nothing.
        .filter(key -> (was.containsKey(key) && is.containsKey(key)) || !LABELS.contains(key.field))
        .map(
            key ->
                new InputChange(
                    key.part,
                    key.id,
                    Optional.ofNullable(places.get(key.id)).map(Place::name).orElse(null),
                    key.field,
                    was.get(key),
                    is.get(key)))
        .toList();
  }

  private static Map<Key, Object> valuesOf(Scenario scenario) {
    Map<Key, Object> values = new LinkedHashMap<>();
    ObjectNode json = Json.tree(scenario);
    // The JSON leaves it out when it is off, which would read as no value at all.
    json.withObjectProperty("parameters")
        .put("exemptFullCounties", scenario.parameters().exemptFullCounties());
    json.get("parameters")
        .forEachEntry(
            (field, value) -> values.put(new Key("parameters", null, field), plain(value)));
    for (String part : List.of("counties", "branches", "nationalSources")) {
      for (JsonNode place : json.get(part)) {
        place
            .propertyStream()
            .filter(field -> !field.getKey().equals("id"))
            .forEach(
                field ->
                    values.put(
                        new Key(part, place.get("id").asText(), field.getKey()),
                        plain(field.getValue())));
      }
    }
    scenario
        .distances()
        .forEach(
            lane ->
                values.put(
                    new Key("distances", lane.from() + " / " + lane.to(), "miles"), lane.miles()));
    return values;
  }

  /** The one list among the values is the fleet. */
  private static Object plain(JsonNode value) {
    if (value.isNumber()) {
      return value.doubleValue();
    }
    if (value.isArray()) {
      return value
          .valueStream()
          .map(
              truck ->
                  "%s (%s, $%s a mile)"
                      .formatted(
                          truck.path("id").asText(),
                          Figures.pounds(truck.path("capacity").asDouble()),
                          Figures.number(truck.path("costPerMile").asDouble())))
          .collect(Collectors.joining(", "));
    }
    return value.isBoolean() ? value.booleanValue() : value.asText();
  }
}
