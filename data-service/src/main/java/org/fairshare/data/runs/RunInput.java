package org.fairshare.data.runs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.fairshare.data.support.Fingerprint;
import org.fairshare.domain.Json;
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

  /**
   * The same for inputs that differ only in remarks for the reader, on which no plan depends. With
   * no agencies it is the scenario's alone, as stored runs have it.
   */
  public String fingerprint() {
    ObjectNode json = Json.tree(scenario).remove(List.of("name", "notes", "capacitiesFromHistory"));
    return Fingerprint.of(roster.hasAgencies() ? List.of(json, roster) : json);
  }
}
