package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.system.harness.LifelikeBank.FOOD_TYPES;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fairshare.system.harness.LifelikeBank;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.OutlookBank;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.Figure;
import org.fairshare.testing.Spread;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Times a month's pounds and hauls through the API, for a lifelike food bank and for one with ten
 * times its agencies. It is no part of the tests: docs/performance.md has its command.
 */
@OnItsOwnProcesses
class PoundsBenchmark {
  private static final int WARM_UPS = 5;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 10})
  void worksOutAndHaulsAllFourTypes(int copies) throws Exception {
    try (RunningStack stack = RunningStack.startEmpty(folder.resolve("data"), Map.of())) {
      LifelikeBank made = LifelikeBank.write(stack.api(), folder, Integer.getInteger("seed", 11));
      multiply(made, copies);
      Bank bank = made.imported().bank();
      YearMonth next = made.thisMonth().plusMonths(1);
      awaitTheOutlook(bank);
      String size = "%,d agencies".formatted(bank.get("/agencies?size=1").get("total").asInt());
      time(size + ", four plans asked for and proven", () -> planAll(bank, next));
      for (String path :
          List.of(
              "/reports/months/" + next + "/review",
              "/reports/months/" + next + "/agencies",
              "/reports/months/" + next,
              "/reports/months/" + next + "/board",
              "/reports/months/" + next.minusMonths(2),
              "/months/" + next,
              "/months/" + next + "/dry/scenario",
              "/outlook")) {
        time(size + ", " + path, () -> bank.request().get(path).then().statusCode(200));
      }
      time(size + ", a replay", () -> OutlookBank.solve(bank, "replays", "{}"));
    }
  }

  /** The two food banks take turns, so that the machine is as busy for one as for the other. */
  @Test
  void tenProgramsAgainstNone() throws Exception {
    try (RunningStack stack = RunningStack.startEmpty(folder.resolve("data"), Map.of())) {
      int seed = Integer.getInteger("seed", 11);
      LifelikeBank plain = LifelikeBank.write(stack.api(), folder.resolve("plain"), seed);
      LifelikeBank made =
          LifelikeBank.writeWithPrograms(stack.api(), folder.resolve("programs"), seed);
      // TEFAP becomes six programs: one for each branch and food type.
      Files.writeString(
          made.fileOf("ledger"),
          Files.readString(made.fileOf("ledger"))
              .replaceAll(",(\\w+),TEFAP(,FOOD,[-\\d]+,(\\w+))", ",$1,TEFAP $1 $3$2"));
      List<Bank> banks = List.of(plain.imported().bank(), made.imported().bank());
      YearMonth next = made.thisMonth().plusMonths(1);
      banks.forEach(PoundsBenchmark::awaitTheOutlook);
      assertThat(made.bank().get("/programs").findValuesAsText("kind"))
          .filteredOn(kind -> !kind.equals("shared"))
          .hasSize(10);
      compare("Four plans asked for and proven", banks, bank -> planAll(bank, next));
      for (String path :
          List.of(
              "/reports/months/" + next + "/agencies", "/reports/history/scorecard", "/outlook")) {
        compare(path, banks, bank -> bank.request().get(path).then().statusCode(200));
      }
    }
  }

  private static void awaitTheOutlook(Bank bank) {
    bank.awaitAt(
        "/outlook", status -> status.hasNonNull("latestId") && !status.get("stale").asBoolean());
  }

  private static void compare(String label, List<Bank> banks, Consumer<Bank> work) {
    List<Spread> spreads = List.of(new Spread(), new Spread(), new Spread());
    for (int run = -WARM_UPS; run < Spread.RUNS; run++) {
      double without = secondsFor(() -> work.accept(banks.get(0)));
      double with = secondsFor(() -> work.accept(banks.get(1)));
      if (run >= 0) {
        spreads.get(0).add(without);
        spreads.get(1).add(with);
        spreads.get(2).add(with / without);
      }
    }
    Figure.print(
        "%s: %s s with no programs, and %s s with ten, a ratio of %s",
        label, spreads.get(0), spreads.get(1), spreads.get(2));
  }

  private static double secondsFor(Runnable work) {
    long began = System.nanoTime();
    work.run();
    return (System.nanoTime() - began) / 1e9;
  }

  private static void planAll(Bank bank, YearMonth month) {
    List<String> runs =
        FOOD_TYPES.stream()
            .map(type -> bank.startRun(Map.of("month", month.toString(), "foodType", type)))
            .toList();
    for (String run : runs) {
      JsonNode ended =
          await()
              .pollDelay(Duration.ZERO)
              .pollInterval(Duration.ofMillis(20))
              .pollInSameThread()
              .until(() -> bank.get("/runs/" + run), state -> state.has("finishedAt"));
      assertThat(ended.get("planStatus").asText()).isEqualTo("OPTIMAL");
    }
  }

  private static void time(String label, Runnable work) {
    Spread seconds = new Spread();
    for (int run = -WARM_UPS; run < Spread.RUNS; run++) {
      double took = secondsFor(work);
      if (run >= 0) {
        seconds.add(took);
      }
    }
    Figure.print("%s: %s s", label, seconds);
  }

  /** Each agency and each entry, so many times over under other numbers. */
  private static void multiply(LifelikeBank made, int copies) throws IOException {
    for (String kind : List.of("agencies", "ledger")) {
      List<String> lines = Files.readAllLines(made.fileOf(kind));
      List<String> all = new ArrayList<>(lines);
      for (int copy = 1; copy < copies; copy++) {
        String prefix = copy + "x";
        lines.stream()
            .skip(1)
            .map(line -> prefix + line.replace(",Sale,", ",Sale," + prefix))
            .forEach(all::add);
      }
      Files.write(made.fileOf(kind), all);
    }
  }
}
