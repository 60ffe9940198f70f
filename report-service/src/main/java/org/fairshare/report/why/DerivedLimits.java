package org.fairshare.report.why;

import java.util.List;
import java.util.Optional;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;

/** Warns that a capacity which limits a plan may only reflect what the place was given before. */
final class DerivedLimits {
  private DerivedLimits() {}

  /** Empty if all of these limiting places have a stated capacity. */
  static Optional<String> sentence(Scenario scenario, List<Place> limiting) {
    List<Place> derived =
        limiting.stream().distinct().filter(scenario::hasCapacityFromHistory).toList();
    if (derived.isEmpty()) {
      return Optional.empty();
    }
    String names = Names.of(derived);
    return Optional.of(
        derived.size() == 1
            ? "The capacity of %s is only derived from past distributions, so it may be able to take more: state its capacity, or allow more with the setting for headroom."
                .formatted(names)
            : "The capacities of %s are only derived from past distributions, so they may be able to take more: state their capacities, or allow more with the setting for headroom."
                .formatted(names));
  }
}
