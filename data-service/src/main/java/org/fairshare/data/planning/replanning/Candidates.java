package org.fairshare.data.planning.replanning;

import java.util.Set;
import java.util.stream.Collectors;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.Scenario;

/** Opens a candidate branch for all food types or for none. */
final class Candidates {
  private Candidates() {}

  static Set<String> of(Scenario scenario) {
    return scenario.branches().stream()
        .filter(branch -> !branch.existing())
        .map(Branch::id)
        .collect(Collectors.toSet());
  }

  /** The scenario with these candidates open. The others can take nothing in, and so stay shut. */
  static Scenario decided(Scenario scenario, Set<String> open) {
    return scenario
        .with(
            scenario.counties(),
            scenario.branches().stream()
                .map(
                    branch ->
                        branch.existing() || open.contains(branch.id())
                            ? branch.withExisting(true)
                            : branch.withCapacity(0))
                .toList())
        .planningWhatFits();
  }
}
