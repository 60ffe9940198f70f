package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.BrowserTest;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.testing.Figure;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.Patience;
import org.fairshare.testing.api.Triangle;
import org.junit.jupiter.api.Test;

/** Times a table of 5,000 agencies in the browser. docs/performance.md has its command. */
class TableBenchmark extends BrowserTest {
  /** Each step is timed in the page, from the event until the frame after it has been drawn. */
  private static final String TIMED =
      """
      async (element, steps) => {
        const drawn = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
        const times = [];
        for (let step = 0; step < steps; step++) {
          const began = performance.now();
          %s;
          await drawn();
          times.push(Math.round(performance.now() - began));
        }
        return times.sort((a, b) => a - b);
      }
      """;

  @Test
  void sortsScrollsAndSearches(RunningStack stack) throws Exception {
    Bank bank = Triangle.bank(api);
    bank.upload(
        200,
        "agencies",
        IntStream.rangeClosed(1, 5_000)
            .mapToObj(number -> "A%d,Pantry %d,27601".formatted(number, number * 7 % 5_003))
            .collect(Collectors.joining("\n", "No.,Name,ZIP\n", "")));
    // The stack is quiet once this has come through, after the agencies' events.
    bank.upload(200, "distributions", "Date,County,Food Type,Pounds\n2020-06-01,Wake,dry,1\n");
    bank.awaitAt("/reports/months", months -> !months.get("distributed").isEmpty());
    new Backstage(stack).awaitAnEmptyQueue(Patience.LIMIT);
    visitor.open("/banks/" + bank.id() + "/data/agencies");
    Locator table = visitor.page().locator(".table.long");

    time("a sort", table.locator("th button").first(), 11, "element.click()");
    time("a frame of scrolling", table, 201, "element.scrollTop += 100");
    assertThat(table.locator("tr[data-index='0']").count()).isZero();
    time(
        "a letter of a search",
        visitor.field("Find by name"),
        11,
        "element.value = 'Pantry 4321'.slice(0, step + 1); element.dispatchEvent(new"
            + " Event('input'))");
    visitor.seesRow("Pantry 4321");
  }

  private static void time(String what, Locator element, int steps, String action) {
    List<?> millis = (List<?>) element.evaluate(TIMED.formatted(action), steps);
    Figure.print(
        "%s: median %s ms, slowest %s ms", what, millis.get(steps / 2), millis.get(steps - 1));
  }
}
