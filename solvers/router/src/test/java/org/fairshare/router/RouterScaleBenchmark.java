package org.fairshare.router;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.Figure.print;

import java.nio.file.Files;
import org.fairshare.domain.Json;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.answer.Start;
import org.fairshare.domain.routing.problem.RoutingProblem;
import org.fairshare.domain.routing.problem.RoutingProblemReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Large made-up problems with every rule on. Run it with {@code -DargLine=-Xmx1g}. */
class RouterScaleBenchmark {
  @Test
  void fiveThousandStops() throws Exception {
    Reference reference = Reference.of(new RandomProblems(1).onTheGlobe(5_000, 600));
    for (int seed = 1; seed <= 3; seed++) {
      long began = System.nanoTime();
      RoutingProblem problem = RoutingProblemReader.read(Files.readAllBytes(reference.file()));
      Routes first = new Router(1).route(problem, RouteLimits.ofIterations(0, seed));
      double toFirst = secondsSince(began);
      began = System.nanoTime();
      Routes routes = new Router(1).route(problem, RouteLimits.ofSeconds(9, seed));
      double seconds = secondsSince(began);
      print(
          "5,000 stops in a heap of %d MiB: read and first routes in %.2f s, $%.0f with %d"
              + " unserved; after %.2f s, $%.0f with %d unserved",
          Runtime.getRuntime().maxMemory() >> 20,
          toFirst,
          first.cost(),
          first.unserved().size(),
          seconds,
          routes.cost(),
          routes.unserved().size());
      reference.checked(routes);
      assertThat(seconds).isLessThan(10);
    }
  }

  @ParameterizedTest
  @CsvSource({"500, 60", "5000, 600", "5000, 50"})
  void aCancel(int stops, int trucks) {
    RoutingProblem problem = new RandomProblems(1).onTheGlobe(stops, trucks);
    long cancelAt = System.nanoTime() + 5_000_000_000L;

    new Router(1)
        .route(
            problem, Start.NONE, RouteLimits.ofSeconds(60, 1), () -> System.nanoTime() >= cancelAt);

    double seconds = secondsSince(cancelAt);
    print("%d stops and %d trucks: checked routes %.3f s after a cancel", stops, trucks, seconds);
    assertThat(seconds).isLessThan(0.5);
  }

  @Test
  void aTableOfTwoThousandPlaces() {
    RoutingProblem problem = new RandomProblems(1).withAWildTable(1_998, 100);
    byte[] json = Json.write(problem).getBytes(UTF_8);
    long began = System.nanoTime();

    RoutingProblem read = RoutingProblemReader.read(json);

    print(
        "A table of 2,000 places, %d MiB: read in %.2f s", json.length >> 20, secondsSince(began));
    assertThat(read.equals(problem)).isTrue();
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
