package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.fairshare.system.deploy.ComposeFile;
import org.fairshare.system.deploy.Service;
import org.fairshare.system.harness.ManualPage;
import org.fairshare.system.harness.Product;
import org.junit.jupiter.api.Test;

/** Holds the Compose file to the services' settings, and to the manual's table of them. */
class ComposeIT {
  /** These join the parts of the stack, so they are Compose's to set. */
  private static final Pattern WIRING =
      Pattern.compile("FAIRSHARE_(DATABASE_\\w+|\\w+_SERVICE_URL|ROADS_FILE)");

  /** Copies of a solver that shared a name would count as one. */
  private static final String NOT_SHARED = "FAIRSHARE_SOLVER_NAME";

  private static final String ROADS = "deploy/compose/roads.yml";

  /** The settings of docs/reference/configuration.md that are for this service. */
  private static List<String> documentedFor(Service service) throws IOException {
    String shortName = service.name().replace("-service", "");
    return ManualPage.of(Product.ROOT.resolve("docs/reference/configuration.md"))
        .all("(?m)^\\| (`[A-Z_]+`.*)")
        .stream()
        .map(row -> row.split("\\|", -1))
        .filter(
            cells -> cells[1].toLowerCase(Locale.ROOT).matches(".*\\b(all|" + shortName + ")\\b.*"))
        // A colon starts the explanation, which can name other settings.
        .flatMap(
            cells -> Pattern.compile("`([A-Z_]+)`").matcher(cells[0].split(":", 2)[0]).results())
        .map(name -> "FAIRSHARE_" + name.group(1))
        .filter(name -> !name.equals(NOT_SHARED))
        .toList();
  }

  @Test
  void itsSettingsAndPortsAreTheServicesOwn() throws Exception {
    ComposeFile compose = ComposeFile.with(Map.of());

    for (Service service : Service.ALL) {
      service.check(compose.settingsOf(service.name()));
      assertThat(compose.probeOf(service).getPort()).isEqualTo(service.port());
    }
  }

  @Test
  void itIsRefusedWithoutSecrets() throws Exception {
    Product.Exit exit = Product.run(ComposeFile.config(""));

    assertThat(exit.code()).isNotZero();
    assertThat(exit.err()).contains("run deploy/new-secrets");
  }

  @Test
  void everyDocumentedSettingReachesItsServices() throws Exception {
    Map<String, String> env = new HashMap<>(Map.of("ROADS_FILE", "/srv/ohio.osm.pbf"));
    for (Service service : Service.ALL) {
      documentedFor(service).forEach(name -> env.put(name, "my-" + name));
    }

    ComposeFile compose = ComposeFile.with(env, ROADS);

    for (Service service : Service.ALL) {
      Map<String, String> settings = compose.settingsOf(service.name());
      assertThat(documentedFor(service))
          .as(service.name())
          .contains("FAIRSHARE_JSON_LOGS")
          .isSubsetOf(settings.keySet())
          .filteredOn(WIRING.asMatchPredicate().negate())
          .allSatisfy(name -> assertThat(settings).containsEntry(name, "my-" + name));
    }
  }

  @Test
  void aSettingThatIsEmptyOrLeftOutKeepsItsDefault() throws Exception {
    Map<String, String> empty = new HashMap<>();
    Service.ALL.forEach(
        service -> service.defaults().keySet().forEach(name -> empty.put(name, "")));

    for (ComposeFile compose : List.of(ComposeFile.with(empty), ComposeFile.with(Map.of()))) {
      for (Service service : Service.ALL) {
        Map<String, String> defaults = new HashMap<>(service.defaults());
        defaults.replaceAll((name, value) -> value.replace("${java.io.tmpdir}", "/tmp"));
        // Compose publishes the gateway on loopback, with no TLS.
        defaults.replace("FAIRSHARE_HTTPS", "false");
        Map<String, String> settings = compose.settingsOf(service.name());
        defaults.keySet().retainAll(settings.keySet());
        assertThat(defaults).isNotEmpty();
        assertThat(settings).as(service.name()).containsAllEntriesOf(defaults);
      }
    }
  }
}
