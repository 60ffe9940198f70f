package org.fairshare.domain.scenario;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The pounds that a food bank's rule gives each county, and the lanes that its records leave no
 * choice about. A plan delivers exactly these pounds, unless its parameters ask for a trade-off.
 *
 * @param pounds still to be delivered, by county
 * @param deliveries all of a county's pounds, by the branches of its agencies. A county that is
 *     left out may be served from any branch.
 * @param arrivals all of a county's or a source's supply, by the branches where it arrives. Supply
 *     that is left out may go to any branch.
 * @param keeps the fraction of what stays at the branches that is still good next month
 * @param storage the most pounds that can be carried into next month; null for no limit
 */
public record Allotment(
    Map<String, Double> pounds,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<FixedLane> deliveries,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<FixedLane> arrivals,
    double keeps,
    @Nullable Double storage) {

  /** Pounds between a branch and a county or a source. */
  public record FixedLane(String branch, String place, double pounds) {}

  public Allotment {
    // Sorted, since a document is known by the hash of its JSON.
    pounds = Collections.unmodifiableMap(new TreeMap<>(pounds));
    deliveries = List.copyOf(requireNonNullElse(deliveries, List.of()));
    arrivals = List.copyOf(requireNonNullElse(arrivals, List.of()));
  }

  public double poundsFor(String county) {
    return pounds.getOrDefault(county, 0.0);
  }

  /** The same pounds, by any lanes. */
  public Allotment unbound() {
    return new Allotment(pounds, List.of(), List.of(), keeps, storage);
  }

  /** Of so many pounds on the shelves, those that next month opens with. */
  public double stockOf(double onShelves) {
    return Math.min(requireNonNullElse(storage, onShelves), keeps * onShelves);
  }
}
