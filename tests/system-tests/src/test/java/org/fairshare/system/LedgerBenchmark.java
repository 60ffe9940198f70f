package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.fairshare.system.harness.Builds;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.Figure;
import org.fairshare.testing.Spread;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times the import of ten made-up years of ledger through the gateway. It is no part of the tests:
 * docs/performance.md has its command.
 */
@OnItsOwnProcesses
class LedgerBenchmark {
  private static final int ROWS = 2_000_000;
  private static final int DAYS = 3_650;

  @TempDir Path folder;

  private final Map<String, Spread> seconds = new TreeMap<>();

  @Test
  void importsTenYears() throws Exception {
    for (int run = 0; run < Spread.RUNS; run++) {
      for (Map.Entry<String, Path> build : Builds.launchers().entrySet()) {
        try (RunningStack stack =
            RunningStack.startWith(
                build.getValue(),
                folder.resolve(build.getKey() + run),
                Map.of("FAIRSHARE_CACHE", "off"))) {
          measure(build.getKey(), stack.api().bank("fbcenc"));
        }
      }
    }
    seconds.forEach((name, spread) -> Figure.print("%s: %s s", name, spread));
  }

  private void measure(String build, Bank bank) throws Exception {
    Path ledger = folder.resolve("ledger.csv");
    if (!Files.exists(ledger)) {
      writeLedger(bank, ledger);
      Figure.print("%,d rows, %d MiB", ROWS, Files.size(ledger) >> 20);
    }

    JsonNode first = timed(build + ", the first import", bank, ledger);
    JsonNode again = timed(build + ", the same file again", bank, ledger);

    assertThat(first.get("added").asInt() + first.get("skipped").asInt()).isEqualTo(ROWS);
    assertThat(again.get("unchanged")).isEqualTo(first.get("added"));

    Instant began = Instant.now();
    bank.request().delete("?confirm=" + bank.id()).then().statusCode(204);
    note(build + ", deleting the food bank", began);
  }

  private void note(String label, Instant began) {
    seconds
        .computeIfAbsent(label, first -> new Spread())
        .add(Duration.between(began, Instant.now()).toMillis() / 1e3);
  }

  private static void writeLedger(Bank bank, Path file) throws IOException {
    List<String> counties = bank.get("/counties").findValuesAsText("id");
    List<String> branches = bank.get("/branches").findValuesAsText("id");
    List<String> storage = List.of("DRY", "FRZ", "Cooler", "Produce");
    Random random = new Random(1);

    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.println(
          "Entry No.,Posting Date,Entry Type,Item No.,Description,Branch Code,County Code,Storage"
              + " Type,Gross Weight");
      for (int i = 0; i < ROWS; i++) {
        int draw = random.nextInt(100);
        out.printf(
            Locale.US,
            "%d,%tD,%s,I%05d,Assorted made-up goods,%s,%s,%s,\"%,.2f\"%n",
            i + 1,
            LocalDate.of(2006, 1, 1).plusDays((long) i * DAYS / ROWS),
            draw < 30 ? "Receipt" : draw < 98 ? "Shipment" : "Transfer",
            random.nextInt(5_000),
            branches.get(random.nextInt(branches.size())).toUpperCase(Locale.ROOT),
            counties.get(random.nextInt(counties.size())),
            storage.get(random.nextInt(storage.size())),
            random.nextDouble(1, 2_000) * (draw < 30 ? 1 : -1));
      }
    }
  }

  private JsonNode timed(String label, Bank bank, Path file) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(
                URI.create(
                    "http://127.0.0.1:"
                        + bank.api().port()
                        + "/api/banks/"
                        + bank.id()
                        + "/imports/ledger"))
            .version(HttpClient.Version.HTTP_1_1)
            .header("Authorization", "Bearer " + bank.api().token())
            .POST(HttpRequest.BodyPublishers.ofFile(file))
            .build();
    Instant began = Instant.now();
    CompletableFuture<HttpResponse<String>> response =
        HttpClient.newHttpClient().sendAsync(request, HttpResponse.BodyHandlers.ofString());
    Map<String, Long> phases = new LinkedHashMap<>();
    while (!response.isDone()) {
      bank.get("/import-progress")
          .forEach(
              line ->
                  phases.putIfAbsent(
                      line.get("phase").asText(),
                      Duration.between(began, Instant.now()).toSeconds()));
      Thread.sleep(500);
    }
    note(label, began);
    Figure.print(
        "%s: %d s; each phase first seen at second %s",
        label, Duration.between(began, Instant.now()).toSeconds(), phases);
    assertThat(response.get().statusCode()).as(response.get().body()).isEqualTo(200);
    return Product.JSON.readTree(response.get().body());
  }
}
