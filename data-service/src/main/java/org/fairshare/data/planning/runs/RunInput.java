package org.fairshare.data.planning.runs;

import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What a run freezes.
 *
 * @param period the month that the scenario was built for; null if the caller gave the scenario
 * @param whatIf whether the scenario is anything but what the records gave
 */
public record RunInput(
    Scenario scenario, Roster roster, SolveLimits limits, @Nullable Period period, boolean whatIf) {

  public RunInput asWhatIf() {
    return new RunInput(scenario, roster, limits, period, true);
  }

  /** The same for inputs that differ only in remarks for the reader. */
  public String fingerprint() {
    return RunFingerprint.of(scenario, roster);
  }
}
