package org.fairshare.data.planning.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.fairshare.data.core.support.Fingerprint;
import org.fairshare.domain.Json;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.County;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.NationalSource;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.TruckType;
import org.junit.jupiter.api.Test;

class RunFingerprintTest {
  private static final Set<String> REMARKS = Set.of("name", "notes", "capacitiesFromHistory");

  @Test
  void theRunsOfTheFirstReleaseKeepTheirFingerprints() throws IOException {
    String dump = Files.readString(Path.of("../tests/releases/1.0.0/data_service.sql"));

    assertThat(
            Pattern.compile("run_documents VALUES \\('(.*?)', '(.*?)', '").matcher(dump).results())
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(dump)
                    .containsPattern(
                        "run VALUES \\('%s'.*'%s'"
                            .formatted(
                                row.group(1),
                                RunFingerprint.of(
                                    Json.read(row.group(2), Scenario.class), Roster.EMPTY))));
  }

  /**
   * A new field stops this from compiling, and then from passing until the fingerprint names it.
   */
  @Test
  void everyFieldCountsButTheRemarks() {
    Scenario scenario =
        new Scenario(
            "S",
            List.of(new County("c", "C", 1.0, 2.0, 3, 4, 5, 6)),
            List.of(new Branch("b", "B", 1.0, 2.0, 3, 4, true, 5)),
            List.of(new NationalSource("s", "S", 1.0, 2.0, 3)),
            List.of(new Distance("c", "b", 1)),
            new Parameters(1, 2, 3, 4, "b", List.of(new TruckType("t", 1, 2)), true, 5.0, true),
            List.of(),
            List.of("c"),
            null,
            null,
            null,
            null);
    Roster roster =
        new Roster(
            List.of(
                Roster.Agency.of("a", "A", "c", 1, Roster.WeightBasis.HISTORY, null)
                    .within(null, 2.0, true)
                    .havingHad(3)));

    assertThat(RunFingerprint.of(scenario, roster))
        .isEqualTo(Fingerprint.of(List.of(Json.tree(scenario).remove(REMARKS), roster)));
  }
}
