package org.fairshare.data.planning.studies;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioReader;

/** Each cap twice: direct, and then through the hub. */
record HubDesign(List<Double> caps, Optional<String> branch) implements StudyDesign {
  @Override
  public List<Variant> pointsFor(Base base) {
    Scenario scenario = base.scenario();
    String hub =
        branch.or(() -> scenario.hub().map(Branch::id)).orElseGet(() -> largestBranch(scenario));
    List<Parameters> networks =
        List.of(scenario.parameters().withHub(null), scenario.parameters().withHub(hub));
    networks.forEach(network -> requireLanes(scenario, network));
    return caps.stream()
        .flatMap(cap -> networks.stream().map(network -> base.with(network.withEquityCap(cap))))
        .toList();
  }

  private static String largestBranch(Scenario scenario) {
    return scenario.branches().stream()
        .max(Comparator.comparing(Branch::existing).thenComparingDouble(Branch::capacity))
        .map(Branch::id)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    new Problem("branches", null, "are missing", "Add a branch to be the hub.")));
  }

  /** The two networks use different lanes, so each can lack a distance that the other needs not. */
  private static void requireLanes(Scenario scenario, Parameters network) {
    Fields fields = Fields.of(Json.tree(scenario.with(network.withHub(null))));
    ScenarioReader.read(fields, fields.beside("", Json.tree(network)));
    fields.finish();
  }
}
