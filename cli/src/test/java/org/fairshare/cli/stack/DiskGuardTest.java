package org.fairshare.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskGuardTest {
  private static final String OWN_SETTINGS = "work_mem = '8MB'\n";

  @TempDir Path data;

  private final StringWriter printed = new StringWriter();
  private long freeMebibytes;

  @BeforeEach
  void makeACluster() throws IOException {
    Files.createDirectory(data.resolve("postgres"));
    Files.writeString(settings(), OWN_SETTINGS);
  }

  private Path settings() {
    return data.resolve("postgres/postgresql.auto.conf");
  }

  private DiskGuard start() {
    return new DiskGuard(data, () -> freeMebibytes << 20, new PrintWriter(printed));
  }

  private void look(DiskGuard guard, long mebibytes) {
    freeMebibytes = mebibytes;
    guard.check();
  }

  @Test
  void aFullDiskFreesTheReserveAndStopsChangesUntilThereIsRealRoom() {
    DiskGuard guard = start();
    look(guard, 1_000);
    assertThat(data.resolve("disk-reserve")).hasSize(64 << 20);

    look(guard, 0);
    look(guard, 64);

    assertThat(data.resolve("disk-reserve")).doesNotExist();
    assertThat(settings())
        .content()
        .startsWith(OWN_SETTINGS + "default_transaction_read_only = on");
    assertThat(printed.toString().lines())
        .singleElement()
        .asString()
        .startsWith("The disk that holds " + data + " is full. Free at least 256 MiB");

    look(guard, 300);

    assertThat(guard.isFull()).isFalse();
    assertThat(settings()).hasContent(OWN_SETTINGS);
    assertThat(data.resolve("disk-reserve")).exists();
  }

  @Test
  void aLaterStartWithRoomTakesChangesAgain() {
    look(start(), 0);
    look(start(), 100);

    assertThat(settings()).hasContent(OWN_SETTINGS);
  }
}
