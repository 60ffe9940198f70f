package org.fairshare.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fairshare.system.harness.AllocationRule;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.Figure;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times the agencies' reports for a very large made-up food bank, whose whole ledger lies in the
 * twelve months that a plan reads. It is no part of the tests: docs/performance.md has its command.
 */
@OnItsOwnProcesses
class AgencyBenchmark {
  private static final int AGENCIES = 5_000;
  private static final int ROWS = 2_000_000;
  private static final List<String> FOOD_TYPES =
      List.of("dry", "frozen", "refrigerated", "produce");

  private final YearMonth thisMonth = YearMonth.now(ZoneOffset.UTC);
  private final Random random = new Random(1);

  @TempDir Path folder;

  @Test
  void allocatesToFiveThousandAgencies() throws Exception {
    try (RunningStack stack = RunningStack.start(folder.resolve("data"), 1)) {
      Bank bank = stack.api().newBank();
      ProcessHandle dataService = stack.processOf("data-service");
      addPlaces(bank);
      timed(
          "import of the agencies",
          () ->
              bank.upload(200, "agencies", agencies(bank.get("/counties").findValuesAsText("id"))));
      byte[] ledger = ledger();
      timed(
          "import of the ledger",
          () ->
              assertThat(bank.upload(200, "ledger", ledger).get("added").asInt()).isEqualTo(ROWS));
      String next = thisMonth.plusMonths(1).toString();
      timed(
          "from there to next month's four plans",
          () ->
              bank.awaitAt(
                  "/reports/months/" + next + "/agencies",
                  month -> month.get("plans").size() == 4));
      String run = bank.get("/months/" + next + "/dry").get("latestRunId").asText();

      for (String path :
          List.of(
              "/reports/runs/" + run + "/agencies",
              "/reports/runs/" + run + "/agencies?format=xlsx",
              "/reports/months/" + next + "/agencies",
              "/reports/history/agencies",
              "/reports/months/" + next + "/statements",
              "/months/" + next + "/dry")) {
        double[] seconds =
            DoubleStream.generate(() -> secondsOf(() -> read(bank, path))).limit(5).toArray();
        Figure.print(
            "%s: first %.2f s, median of 5 %.2f s",
            path.replace(run, "RUN"), seconds[0], DoubleStream.of(seconds).sorted().toArray()[2]);
      }

      assertThat(bank.report(run, "agencies").get("agencies")).hasSize(AGENCIES);
      AllocationRule.check(bank, run);
      assertThat(stack.processOf("data-service")).isEqualTo(dataService);
      assertThat(stack.logOf("data-service") + stack.logOf("report-service"))
          .doesNotContain("OutOfMemoryError");
      Figure.print(
          "%,d agencies, %,d rows; the data service ran throughout with %s",
          AGENCIES, ROWS, stack.heapOf("data-service"));
    }
  }

  private static void addPlaces(Bank bank) throws IOException {
    String need =
        Product.example("dry")
            .get("counties")
            .valueStream()
            .map(county -> county.get("id").asText() + ",2020," + county.get("demand").asInt() / 2)
            .collect(Collectors.joining("\n", "FIPS,Year,People in Poverty\n", "\n"));
    bank.put(200, "/settings", "{'version': 1, 'planningDay': 1}");
    bank.upload(200, "counties", need);
    bank.upload(200, "need", need);
    bank.upload(200, "branches", "Id,County,Operating Cost\nmain,Wake,100000\n");
    bank.upload(200, "sources", "Id,County\nretail,Durham\n");
  }

  /** Half of them have no count of people served, and none states a capacity. */
  private String agencies(List<String> counties) {
    return IntStream.range(0, AGENCIES)
        .mapToObj(
            i ->
                "A%d,Made-up pantry %s,%s,%s"
                    .formatted(
                        i,
                        new UUID(random.nextLong(), 0).toString().substring(0, 18),
                        counties.get(i % counties.size()),
                        i % 2 == 0 ? "" : random.nextInt(50, 900)))
        .collect(Collectors.joining("\n", "Id,Name,County,People Served\n", "\n"));
  }

  private byte[] ledger() {
    LocalDate first = thisMonth.minusMonths(12).atDay(1);
    long days = ChronoUnit.DAYS.between(first, thisMonth.atDay(1));
    StringBuilder csv =
        new StringBuilder(
            "Entry No.,Posting Date,Entry Type,Source No.,Location Code,Storage,Gross Weight\n");
    for (int i = 0; i < ROWS; i++) {
      boolean isReceipt = i % 100 == 0;
      csv.append(
          "%d,%s,%s,%s,MAIN,%s,%d\n"
              .formatted(
                  i + 1,
                  first.plusDays(i * days / ROWS),
                  isReceipt ? "Purchase" : "Sale",
                  isReceipt ? "retail" : "A" + random.nextInt(AGENCIES),
                  FOOD_TYPES.get(random.nextInt(FOOD_TYPES.size())),
                  random.nextInt(20, 200) * (isReceipt ? 90 : -1)));
    }
    return csv.toString().getBytes(UTF_8);
  }

  private static void read(Bank bank, String path) {
    assertThat(bank.request().get(path).then().statusCode(200).extract().asByteArray())
        .isNotEmpty();
  }

  private static void timed(String label, Runnable work) {
    Figure.print("%s: %.0f s", label, secondsOf(work));
  }

  private static double secondsOf(Runnable work) {
    long began = System.nanoTime();
    work.run();
    return (System.nanoTime() - began) / 1e9;
  }
}
