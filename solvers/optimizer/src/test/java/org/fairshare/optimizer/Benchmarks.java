package org.fairshare.optimizer;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioReader;

/** What the optimizer's benchmarks share. */
final class Benchmarks {
  static final Path SCENARIOS = Path.of("../../../shared/scenarios");

  private Benchmarks() {}

  static void warmUp(Optimizer optimizer) {
    IntStream.rangeClosed(100, 115)
        .forEach(
            seed ->
                optimizer.solve(
                    new MadeUpNetwork(seed, 30, 6).of(MadeUpNetwork.Kind.NO_WASTE),
                    new SolveLimits(0.001, 0.5),
                    SolveControl.NONE));
  }

  /** The settings are written like "hub=raleigh equityCap=0.06". */
  static Scenario read(String file, String settings) throws IOException {
    String json =
        settings
            .replaceAll("hub=(\\S+)", "hub=\"$1\"")
            .replaceAll("(\\w+)=", "\"$1\":")
            .replace(' ', ',');
    Fields fields = Fields.parse(Files.readAllBytes(SCENARIOS.resolve(file)));
    Scenario scenario =
        ScenarioReader.read(fields, fields.beside("", Json.read("{" + json + "}", JsonNode.class)));
    fields.finish();
    return scenario;
  }
}
