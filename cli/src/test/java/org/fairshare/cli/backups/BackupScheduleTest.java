package org.fairshare.cli.backups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

@Timeout(180)
class BackupScheduleTest {
  private static final ZonedDateTime NOON = ZonedDateTime.parse("2027-01-05T12:00:00Z");

  @TempDir private Path folder;

  private BackupSchedule daily() {
    return new BackupSchedule(folder, Duration.ofDays(1), 2);
  }

  @Test
  void itBacksUpOnceADayAndKeepsTwoAndAllThatIsNotItsOwn() throws IOException {
    Files.createFile(folder.resolve("december.zip"));
    Files.createFile(folder.resolve("fairshare-2099-01-01T000000Z.zip"));

    for (int hours : List.of(0, 11, 24, 30, 200)) {
      daily().backUpIfDue(NOON.plus(Duration.ofHours(hours)), Files::createFile);
    }

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "december.zip",
            "fairshare-2099-01-01T000000Z.zip",
            "fairshare-2027-01-06T120000Z.zip",
            "fairshare-2027-01-13T200000Z.zip");
  }

  private static Optional<BackupSchedule> scheduleFor(Path data, String... options) {
    return CommandLine.populateCommand(new BackupOptions(), options).schedule(data);
  }

  @Test
  void withNoOptionsItKeepsTwoWeeksInTheDataFolder() throws IOException {
    BackupSchedule schedule = scheduleFor(folder).orElseThrow();

    for (int hours = 0; hours < 20 * 24; hours += 6) {
      schedule.backUpIfDue(NOON.plusHours(hours), Files::createFile);
    }

    assertThat(folder.resolve("backups").toFile().list())
        .hasSize(14)
        .contains("fairshare-2027-01-12T000000Z.zip", "fairshare-2027-01-25T000000Z.zip");
  }

  @Test
  void theOptionsMoveItOrTurnItOff() throws IOException {
    Path other = folder.resolve("other");
    BackupSchedule schedule =
        scheduleFor(folder, "--backups=" + other, "--backup-every=6h", "--keep-backups=2")
            .orElseThrow();

    for (int hours : List.of(0, 6, 11, 13, 18)) {
      schedule.backUpIfDue(NOON.plusHours(hours), Files::createFile);
    }

    assertThat(other.toFile().list())
        .containsExactlyInAnyOrder(
            "fairshare-2027-01-05T180000Z.zip", "fairshare-2027-01-06T010000Z.zip");
    assertThat(scheduleFor(folder, "--no-backups")).isEmpty();
    assertThatThrownBy(() -> scheduleFor(folder, "--no-backups", "--keep-backups=3"))
        .hasMessageContaining("--no-backups");
  }

  @Test
  void aLaptopIsBackedUpOnEachOfItsOwnDaysHoweverEarly() throws IOException {
    ZonedDateTime monday = ZonedDateTime.parse("2027-01-04T11:00-08:00[America/Los_Angeles]");

    assertThat(daily().backUpIfDue(monday, Files::createFile)).isPresent();
    assertThat(daily().backUpIfDue(monday.withHour(23), Files::createFile)).isEmpty();
    assertThat(daily().backUpIfDue(monday.plusDays(1).withHour(9), Files::createFile)).isPresent();
  }

  @Test
  void whatACutOffBackupLeftGoesButNotOneUnderWay() throws IOException {
    Path abandoned = Files.createFile(folder.resolve("backup1.unfinished"));
    Files.setLastModifiedTime(abandoned, FileTime.from(Instant.now().minus(Duration.ofDays(1))));
    Path underWay = Files.createFile(folder.resolve("backup2.unfinished"));

    daily().backUpIfDue(NOON, Files::createFile);

    assertThat(abandoned).doesNotExist();
    assertThat(underWay).exists();
  }

  @Test
  void aFolderThatCannotBeMadeIsReportedAndTriedAgain() throws Exception {
    Path inTheWay = Files.createFile(folder.resolve("unplugged"));
    StringWriter printed = new StringWriter();
    BackupSchedule schedule =
        scheduleFor(folder, "--backups=" + inTheWay, "--backup-every=1s").orElseThrow();
    CountDownLatch written = new CountDownLatch(1);

    Thread thread = schedule.start(file -> written.countDown(), new PrintWriter(printed));
    try {
      while (!printed.toString().contains("failed, and will be tried again")) {
        Thread.sleep(10);
      }
      Files.delete(inTheWay);

      assertThat(written.await(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      thread.interrupt();
      thread.join();
    }
  }

  @Test
  void aBackupStopsShortOfTheRoomThatItMustSpare() throws IOException {
    Path file = Files.createFile(folder.resolve("backup"));

    try (OutputStream roomy = SparingStream.to(file, 1)) {
      roomy.write(new byte[10]);
    }
    assertThat(file).hasSize(10);
    try (OutputStream tight = SparingStream.to(file, Files.getFileStore(file).getTotalSpace())) {
      assertThatThrownBy(() -> tight.write(new byte[10])).hasMessageContaining("Make room");
    }
    assertThat(file).isEmptyFile();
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
