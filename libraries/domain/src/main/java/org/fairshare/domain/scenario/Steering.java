package org.fairshare.domain.scenario;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Range;

/**
 * Marks a scenario whose counties' capacities are the pounds that the outlook chose for them. No
 * plan depends on it. It tells the reports which of the undelivered food is stock.
 *
 * @param reserve the pounds that the outlook means to leave at the branches
 * @param keeps the fraction of what is left there that is still good next month
 * @param storage the most pounds that can be carried into next month
 * @param uncollected supply that was left out of the scenario, since the branches cannot take it in
 * @param uncollectedAt the same by county or source. Releases up to 1.1.0 did not record it.
 */
public record Steering(
    double reserve,
    double keeps,
    double storage,
    double uncollected,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> uncollectedAt) {

  public Steering {
    // Sorted, since a document is known by the hash of its JSON.
    uncollectedAt =
        Collections.unmodifiableMap(
            new TreeMap<>(requireNonNullElse(uncollectedAt, Map.<String, Double>of())));
  }

  static Steering read(Fields fields) {
    Fields byPlace = fields.object("uncollectedAt");
    return new Steering(
        fields.number("reserve", Range.POUNDS_IN_ALL),
        fields.number("keeps", Range.FRACTION),
        fields.number("storage", Range.POUNDS_IN_ALL),
        fields.number("uncollected", Range.POUNDS_IN_ALL, 0),
        byPlace.names().stream()
            .collect(Collectors.toMap(id -> id, id -> byPlace.number(id, Range.POUNDS))));
  }

  /** Of so many pounds on the shelves, those that next month opens with. */
  public double stockOf(double onShelves) {
    return Math.min(storage, keeps * onShelves);
  }
}
