package org.fairshare.router;

import static org.fairshare.testing.Figure.print;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.fairshare.domain.routing.answer.Routes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * The router's quality, on one thread and as a mean of three seeds. Every answer goes through the
 * reference checker. It takes an hour.
 */
@TestMethodOrder(MethodOrderer.MethodName.class)
class RouterBenchmark {
  private static final int SEEDS = 3;
  private static final int SECONDS = Integer.getInteger("seconds", 60);

  private final SoftAssertions targets = new SoftAssertions();

  @BeforeAll
  static void warmUp() throws Exception {
    for (String name : List.of("fbcenc-week.json", "PR11A.vrp", "X200-HD.vrp")) {
      new Router(1).route(Reference.named(name).problem(), RouteLimits.ofSeconds(3, 0));
    }
  }

  @AfterEach
  void meetsItsTargets() {
    targets.assertAll();
  }

  @Test
  void againstTheBestKnown() throws Exception {
    List<Double> gaps = new ArrayList<>();
    for (Map.Entry<String, Double> best : Reference.bestKnown().entrySet()) {
      DoubleSummaryStatistics costs = costs(Reference.named(best.getKey()), SECONDS);
      gaps.add(gap(costs.getAverage(), best.getValue()));
      print(
          "%s in %d s: %.2f%% above the best known, from %.2f%% to %.2f%%",
          best.getKey(),
          SECONDS,
          gaps.get(gaps.size() - 1),
          gap(costs.getMin(), best.getValue()),
          gap(costs.getMax(), best.getValue()));
    }
    double mean = gaps.stream().mapToDouble(gap -> gap).average().orElseThrow();
    print("Mean: %.2f%%", mean);
    targets.assertThat(mean).isLessThanOrEqualTo(1);
    targets.assertThat(Collections.max(gaps)).isLessThanOrEqualTo(3);
  }

  @Test
  void againstOtherRouters() throws Exception {
    for (Map.Entry<String, Double> best : Reference.bestKnown().entrySet()) {
      if (best.getKey().matches("(X-n|RC?\\d).*")) {
        Reference reference = Reference.named(best.getKey());
        double ours = costs(reference, 1).getAverage();
        double orTools =
            reference.checked(new OrToolsRival(reference.problem()).route(SECONDS)).cost();
        double jsprit =
            reference.checked(new JspritRival(reference.problem()).route(SECONDS)).cost();
        print(
            "%s: ours in 1 s %.2f%%; in %d s, OR-Tools %.2f%% and jsprit %.2f%%",
            best.getKey(),
            gap(ours, best.getValue()),
            SECONDS,
            gap(orTools, best.getValue()),
            gap(jsprit, best.getValue()));
        targets.assertThat(ours).as(best.getKey()).isLessThanOrEqualTo(Math.min(orTools, jsprit));
      }
    }
  }

  @Test
  void aFoodBanksWeek() throws Exception {
    Reference week = Reference.named("fbcenc-week.json");
    DoubleSummaryStatistics quick = costs(week, 10);
    DoubleSummaryStatistics slow = costs(week, 5 * SECONDS);
    double gap = gap(quick.getAverage(), slow.getAverage());
    print(
        "The week in 10 s: $%.0f, from $%.0f to $%.0f. In %d s: $%.0f, from $%.0f to $%.0f. Gap"
            + " %.2f%%",
        quick.getAverage(),
        quick.getMin(),
        quick.getMax(),
        5 * SECONDS,
        slow.getAverage(),
        slow.getMin(),
        slow.getMax(),
        gap);
    targets.assertThat(quick.getAverage()).isLessThan(18_094);
    targets.assertThat(gap).isLessThanOrEqualTo(1.5);
  }

  private DoubleSummaryStatistics costs(Reference reference, double seconds) throws Exception {
    DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
    for (int seed = 1; seed <= SEEDS; seed++) {
      Routes routes =
          new Router(1).route(reference.problem(), RouteLimits.ofSeconds(seconds, seed));
      targets.assertThat(routes.unserved()).as(reference.file().toString()).isEmpty();
      costs.accept(reference.checked(routes).cost());
    }
    return costs;
  }

  private static double gap(double cost, double best) {
    return 100 * (cost / best - 1);
  }
}
