package org.fairshare.router;

import static org.assertj.core.api.Assertions.assertThat;

import org.fairshare.domain.routing.answer.Routes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Short searches of a fixed length, judged by the reference checker. */
class ReferenceProblemsTest {
  private static final RouteLimits LIMITS = RouteLimits.ofIterations(200_000, 1);

  private static Routes allServed(String name) throws Exception {
    Reference reference = Reference.named(name);
    Routes routes = reference.checked(new Router(1).route(reference.problem(), LIMITS));
    assertThat(routes.unserved()).isEmpty();
    return routes;
  }

  @ParameterizedTest
  @ValueSource(strings = {"X-n101-k25.vrp", "X115-HVRP.vrp", "PR05.vrp", "PR11A.vrp"})
  void comesNearTheBestKnownCost(String name) throws Exception {
    double best = Reference.bestKnown().get(name);

    assertThat(allServed(name).cost()).isBetween(best - 0.5, 1.06 * best);
  }

  @Test
  void servesAFoodBanksWeekForLessThanACrudeSearchDid() throws Exception {
    assertThat(allServed("fbcenc-week.json").cost()).isLessThan(18_094);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theReferenceCheckerAgreesWithEveryRuleOn(long seed) throws Exception {
    RandomProblems problems = new RandomProblems(seed);
    Reference reference =
        Reference.of(seed == 1 ? problems.onTheGlobe(150, 20) : problems.withAWildTable(150, 20));

    Routes routes = new Router(1).route(reference.problem(), RouteLimits.ofIterations(2_000, seed));

    assertThat(reference.checked(routes).routes()).isNotEmpty();
  }
}
