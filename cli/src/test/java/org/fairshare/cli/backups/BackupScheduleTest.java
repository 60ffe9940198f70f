package org.fairshare.cli.backups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupScheduleTest {
  private static final Instant NOON = Instant.parse("2027-01-05T12:00:00Z");

  @TempDir private Path folder;

  private BackupSchedule daily() {
    return new BackupSchedule(folder, Duration.ofDays(1), 2);
  }

  @Test
  void itBacksUpWhenTheNewestIsADayOldAndKeepsTwoAndAllThatIsNotItsOwn() throws IOException {
    Files.createFile(folder.resolve("december.zip"));
    Files.createFile(folder.resolve("fairshare-2099-01-01T000000Z.zip"));

    for (int hours : List.of(0, 23, 24, 30, 200)) {
      daily().backUpIfDue(NOON.plus(Duration.ofHours(hours)), Files::createFile);
    }

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "december.zip",
            "fairshare-2099-01-01T000000Z.zip",
            "fairshare-2027-01-06T120000Z.zip",
            "fairshare-2027-01-13T200000Z.zip");
  }

  @Test
  void aFailedBackupCostsNoOldOne() throws IOException {
    BackupSchedule onlyOne = new BackupSchedule(folder, Duration.ofDays(1), 1);
    Path first = onlyOne.backUpIfDue(NOON, Files::createFile).orElseThrow();

    assertThatThrownBy(
            () ->
                onlyOne.backUpIfDue(
                    NOON.plus(Duration.ofDays(2)),
                    file -> {
                      throw new IOException("The disk is full");
                    }))
        .hasMessageContaining("full");
    assertThat(first).exists();
  }
}
