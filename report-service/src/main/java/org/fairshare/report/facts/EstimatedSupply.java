package org.fairshare.report.facts;

import java.util.List;
import java.util.Objects;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.scenario.Note;
import org.fairshare.domain.scenario.Place;
import org.fairshare.domain.scenario.Scenario;

/** Finds where a plan counts on food that nobody has pledged yet. */
public final class EstimatedSupply {
  private EstimatedSupply() {}

  public static List<Place> placesOf(Fact.RunSolved run) {
    Scenario scenario = run.scenario();
    // The notes of a scenario that a caller gave can say anything.
    if (run.period() == null || scenario.notes().isEmpty()) {
      return List.of();
    }
    return scenario.notes().stream()
        .map(Note::place)
        .map(scenario.placesById()::get)
        .filter(Objects::nonNull)
        .toList();
  }
}
