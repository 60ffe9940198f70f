package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.OnTheRoughStack;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RoughStack;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.SmallBank;
import org.fairshare.testing.Figure;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Backs a stack up while it is written to, and holds the restored one to what was written. */
@OnTheRoughStack
class BackupIT {
  private static final int ROWS_A_FILE = 2_000;

  private final AtomicInteger filesStored = new AtomicInteger();
  private final AtomicBoolean isWriting = new AtomicBoolean(true);

  @AutoClose("shutdownNow")
  private final ExecutorService threads = Executors.newCachedThreadPool();

  @Test
  void aBackupUnderWritesHoldsOneMoment(RunningStack stack) throws Exception {
    Path data = stack.data();
    Path backups = RoughStack.backupsOf(data);
    SmallBank small = SmallBank.planned(stack.api());
    await().untilAsserted(() -> assertThat(backups).isDirectoryContaining("glob:**.zip"));
    Future<?> writer = threads.submit(() -> keepImporting(small.bank()));
    Future<?> checkpoints = threads.submit(() -> keepRecyclingTheLog(stack));
    await().until(() -> filesStored.get() >= 2);

    int before = filesStored.get();
    Product.Exit backup = Product.run(Product.fairshare("backup", "--data=" + data, data + ".zip"));
    int after = filesStored.get();
    isWriting.set(false);
    writer.get();
    checkpoints.get();
    assertThat(backup.code()).as(backup.err()).isZero();
    // The tests may have run past midnight.
    assertThat(backups.toFile().list()).hasSizeBetween(1, 2);

    Path restored = Path.of(data + " restored");
    assertThat(
            Product.run(Product.fairshare("restore", "--data=" + restored, data + ".zip")).code())
        .isZero();
    try (RunningStack copy =
        RunningStack.start(restored, 1, RunningStack.SHORT_LIVED, "--no-examples")) {
      Bank bank = copy.api().bank(small.bank().id());
      int files = bank.get("/imports").get("total").asInt();
      Figure.print(
          "%d files were stored before the backup, %d after it, and it holds %d",
          before, after, files);

      assertThat(files).isBetween(before, after + 1);
      assertThat(List.of("fbcenc", "example"))
          .as("the examples")
          .allSatisfy(example -> Bank.expect(404, copy.api().bank(example).request().get()));
      assertThat(
              new Backstage(copy)
                  .ask(
                      "data_service",
                      "select count(*) || ' ' || count(distinct pounds) || ' ' || max(pounds) from"
                          + " entry where kind = 'distribution' and bank = '"
                          + bank.id()
                          + "'"))
          .isEqualTo("%d %d %d", files * ROWS_A_FILE, files, files);
      assertThat(bank.report(small.run(), "cost").get("total").asDouble()).isPositive();
      assertThat(copy.logOf("postgres"))
          .contains("completed backup recovery")
          .doesNotContain("PANIC");
    }
  }

  /** The rows of the nth file weigh n pounds, and fall on a day of their own. */
  private void keepImporting(Bank bank) {
    while (isWriting.get()) {
      int file = filesStored.get() + 1;
      bank.upload(
          200,
          "distributions",
          IntStream.range(0, ROWS_A_FILE)
              .mapToObj(
                  row ->
                      "%d-%d,%s,37183,dry,%d\n"
                          .formatted(file, row, LocalDate.of(2020, 1, 1).plusDays(file), file))
              .collect(Collectors.joining("", "Entry No.,Date,County,Food type,Pounds\n", "")));
      filesStored.incrementAndGet();
    }
  }

  /** Checkpoints rewrite the files that are being copied, and drop log that the copy will need. */
  private Void keepRecyclingTheLog(RunningStack stack) throws Exception {
    try (Connection connection = new Backstage(stack).connect("postgres");
        Statement sql = connection.createStatement()) {
      while (isWriting.get()) {
        sql.execute("select pg_switch_wal(), pg_sleep(0.5)");
        sql.execute("checkpoint");
      }
    }
    return null;
  }
}
