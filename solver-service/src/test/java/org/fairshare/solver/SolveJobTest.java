package org.fairshare.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.fairshare.domain.events.Attempt;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.Branch;
import org.fairshare.domain.scenario.Distance;
import org.fairshare.domain.scenario.NationalSource;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.domain.scenario.ScenarioBuilder;
import org.fairshare.domain.scenario.ScenarioReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveJobTest {
  private final Attempt attempt = new Attempt("bank", UUID.randomUUID(), 1);

  private final DocumentsInMemory documents = new DocumentsInMemory();

  private Event.SolverEvent run(Scenario scenario, boolean stopRequested, boolean shuttingDown) {
    return new SolveJob(
            request(scenario, SolveLimits.DEFAULT, false),
            "solver",
            () -> stopRequested,
            () -> shuttingDown)
        .run(List.of(new PlanSolver(1)), documents);
  }

  private Event.SolveRequested request(Scenario scenario, SolveLimits limits, boolean automatic) {
    return new Event.SolveRequested(
        attempt, limits, "plan", documents.keep(scenario), "token", automatic);
  }

  private Plan planOf(Event.SolveFinished finished) {
    return documents.read(finished.result(), Plan.class);
  }

  private static Scenario example() throws IOException {
    return ScenarioReader.read(Files.readAllBytes(Path.of("../examples/fbcenc-dry.json")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void finishesWithAPlanEvenWhenStopped(boolean stop) throws IOException {
    assertThat(run(example(), stop, false))
        .isInstanceOfSatisfying(
            Event.SolveFinished.class,
            finished -> {
              assertThat(finished.stopped()).isEqualTo(stop);
              assertThat(planOf(finished).status())
                  .isEqualTo(stop ? PlanStatus.FEASIBLE : PlanStatus.OPTIMAL);
            });
  }

  /** Each look at this clock takes an hour, and no gap is small enough to end the solve. */
  @Test
  void anAutomaticSolveThatHasStalledEndsWithItsPlanAndItsGap() throws IOException {
    AtomicLong hours = new AtomicLong();
    StallWatch watch = new StallWatch(() -> Duration.ofHours(hours.incrementAndGet()).toNanos());
    Event.SolveRequested request = request(example(), new SolveLimits(0, 3600), true);

    assertThat(
            new SolveJob(request, "solver", () -> false, () -> false, watch)
                .run(List.of(new PlanSolver(1)), documents))
        .isInstanceOfSatisfying(
            Event.SolveFinished.class,
            finished -> {
              assertThat(finished.stopped()).isFalse();
              assertThat(planOf(finished).status()).isEqualTo(PlanStatus.FEASIBLE);
              assertThat(planOf(finished).gap()).isStrictlyBetween(0.0, 0.05);
            });
  }

  @Test
  void handsAnUnfinishedSolveBackAtShutdown() throws IOException {
    assertThat(run(example(), false, true)).isEqualTo(new Event.SolveHandedBack(attempt));
  }

  /** Nearest first costs $101, so only a search can tell that the budget of $5 is enough. */
  @Test
  void aSolveThatIsStoppedBeforeItKnowsIsUndecidedOrHandedBackAndNeverInfeasible() {
    Scenario tight =
        ScenarioBuilder.builder()
            .name("S")
            .counties(List.of())
            .branches(
                List.of(
                    new Branch("near", "N", null, null, 100, 0, true, 0),
                    new Branch("far", "F", null, null, 100, 0, true, 0)))
            .nationalSources(
                List.of(
                    new NationalSource("t", "T", null, null, 100),
                    new NationalSource("u", "U", null, null, 100)))
            .distances(
                List.of(
                    new Distance("t", "near", 1),
                    new Distance("t", "far", 3),
                    new Distance("u", "near", 2),
                    new Distance("u", "far", 100)))
            .parameters(Parameters.of(0.5, 1, 100, 0, null).withTransportBudget(5.0))
            .build();

    assertThat(run(tight, true, false))
        .isInstanceOfSatisfying(
            Event.SolveFailed.class, failed -> assertThat(failed.undecided()).isTrue());
    assertThat(run(tight, false, true)).isEqualTo(new Event.SolveHandedBack(attempt));
  }

  @Test
  void reportsAnErrorWithItsReason() throws IOException {
    Scenario whole = example();
    Scenario noMiles =
        ScenarioBuilder.builder()
            .name("S")
            .counties(whole.counties())
            .branches(whole.branches())
            .nationalSources(whole.nationalSources())
            .distances(List.of())
            .parameters(whole.parameters())
            .build();

    assertThat(run(noMiles, false, false))
        .isEqualTo(
            new Event.SolveFailed(attempt, "a place with no coordinates needs distances", false));
  }
}
