package org.fairshare.optimizer;

import java.util.Optional;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.Scenario;

/**
 * Supply that the branches cannot take in, which is the only way for a scenario to be infeasible.
 */
record Overflow(double supply, double room) {
  /** Sums of decimal pounds differ by about this much through rounding alone. */
  private static final double ROUNDING = 1e-4;

  static Optional<Overflow> of(Scenario scenario) {
    double supply = scenario.totalSupply();
    double room = scenario.branches().stream().mapToDouble(Branch::capacity).sum();
    return supply > room + ROUNDING ? Optional.of(new Overflow(supply, room)) : Optional.empty();
  }

  double pounds() {
    return Figures.round(supply - room, 4);
  }

  String reason() {
    return ("Supply is %s and the branches can take in %s, so %s do not fit. Raise a branch's"
            + " capacity or add a branch to make that much room, or accept that much less.")
        .formatted(Figures.pounds(supply), Figures.pounds(room), Figures.pounds(pounds()));
  }
}
