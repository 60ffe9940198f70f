package org.fairshare.data.files.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheckResponse.Status;
import org.junit.jupiter.api.Test;

class ImportTurnsTest {
  private final ImportTurns turns = new ImportTurns();

  private Status healthAfter(Duration time) {
    return turns.healthAt(System.nanoTime() + time.toNanos()).getStatus();
  }

  @Test
  void theServiceIsNotLiveWhileAnImportKeepsItsTurnForGood() throws Exception {
    Duration tooLong = ImportTurns.STUCK_AFTER.plusSeconds(1);
    List<Status> meanwhile =
        turns.take(
            new Upload(Path.of("ledger.csv")),
            Duration.ZERO,
            file -> List.of(healthAfter(Importer.LONGEST), healthAfter(tooLong)));

    assertThat(meanwhile).containsExactly(Status.UP, Status.DOWN);
    assertThat(healthAfter(tooLong)).isEqualTo(Status.UP);
  }
}
