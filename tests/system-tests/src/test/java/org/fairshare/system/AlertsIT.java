package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairshare.system.deploy.Manifests;
import org.fairshare.system.harness.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has promtool try the production overlay's alerts on the made-up series of alert-cases.yaml. */
class AlertsIT {
  private static final Path CASES = Path.of("src/test/resources/alert-cases.yaml");

  private static JsonNode rules() throws Exception {
    return Manifests.of("production").named("PrometheusRule", "fairshare").get("spec");
  }

  @Test
  void theAlertsFireWhenTheyShouldAndOnlyThen(@TempDir Path folder) throws Exception {
    Manifests.YAML.writeValue(folder.resolve("rules.yaml").toFile(), rules());
    Path cases = Files.copy(CASES, folder.resolve("cases.yaml"));

    assertThat(Programs.output(Programs.command("promtool", "test", "rules", cases)))
        .contains("SUCCESS");
  }

  @Test
  void eachAlertHasACaseThatFiresAndOneThatDoesNot() throws Exception {
    Map<Boolean, Set<String>> byFiring =
        Manifests.YAML.readTree(CASES.toFile()).findParents("alertname").stream()
            .collect(
                Collectors.partitioningBy(
                    check -> check.has("exp_alerts"),
                    Collectors.mapping(
                        check -> check.get("alertname").asText(), Collectors.toSet())));

    List<String> alerts = rules().findValuesAsText("alert");
    assertThat(byFiring.get(true)).containsExactlyInAnyOrderElementsOf(alerts);
    assertThat(byFiring.get(false)).containsExactlyInAnyOrderElementsOf(alerts);
  }
}
