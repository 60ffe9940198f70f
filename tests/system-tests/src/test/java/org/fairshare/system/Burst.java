package org.fairshare.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.system.harness.Autoscaler;
import org.fairshare.system.harness.Backstage;
import org.fairshare.system.harness.OnItsOwnProcesses;
import org.fairshare.system.harness.RunningStack;
import org.fairshare.system.harness.ScalingRule;
import org.fairshare.testing.Figure;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.MadeUp;
import org.fairshare.testing.api.Patience;
import org.junit.jupiter.api.Test;

/**
 * Scales real solvers by the production rule through a burst of runs. Run it by name: it takes
 * minutes.
 */
@OnItsOwnProcesses
class Burst {
  private static final int SHORT_RUNS = 200;

  /** The autoscaler's clock runs five times as fast as the solvers'. */
  private static final Duration STEP = ScalingRule.SYNC_PERIOD.dividedBy(5);

  @Test
  void noRunFailsAndNoShortOneWaitsBehindALongOne() throws Exception {
    try (RunningStack stack = RunningStack.start(RunningStack.newFolder(), 1);
        Autoscaler scaler = new Autoscaler(stack)) {
      new Backstage(stack).awaitAnEmptyQueue(Patience.LIMIT);
      stack.whileNothingIsRestarted(
          () -> {
            stack.processOf("solver-1").destroy();
            await().until(() -> stack.logOf("solver-1").contains("stopped in"));
            burst(stack, scaler);
          });
    }
  }

  private static void burst(RunningStack stack, Autoscaler scaler) throws Exception {
    Backstage backstage = new Backstage(stack);
    Bank slow = stack.api().newBank();
    List<Bank> banks = Stream.generate(() -> stack.api().newBank()).limit(4).toList();

    String longRun = slow.startRun(MadeUp.endlessRun(3_600));
    scaleUntil(scaler, () -> stateOf(slow, longRun).equals("RUNNING"));
    assertThat(scaler.replicas()).isEqualTo(1);

    String lone = shortRun(banks.get(0));
    scaleUntil(scaler, () -> stateOf(banks.get(0), lone).equals("SUCCEEDED"));
    assertThat(scaler.replicas()).isEqualTo(2);

    Instant began = Instant.now();
    for (int i = 0; i < SHORT_RUNS; i++) {
      shortRun(banks.get(i % banks.size()));
    }
    String burst =
        " from task where bank in ('%s')"
            .formatted(banks.stream().map(Bank::id).collect(Collectors.joining("', '")));
    scaleUntil(
        scaler,
        () ->
            backstage
                .ask("data_service", "select count(*) - count(finished_at)" + burst)
                .equals("0"));
    Figure.print(
        "%d runs took %d s, on up to %d solvers",
        SHORT_RUNS, Duration.between(began, Instant.now()).toSeconds(), scaler.peak());
    assertThat(
            backstage.ask(
                "data_service",
                "select count(*)" + burst + " and state = 'SUCCEEDED' and failures = 0"))
        .isEqualTo(Integer.toString(SHORT_RUNS + 1));

    // The first solver is scaled in with the rest, and goes on with the long run.
    scaleUntil(scaler, () -> scaler.replicas() == 1 && scaler.processes() == 2);
    assertThat(stateOf(slow, longRun)).isEqualTo("RUNNING");
    slow.post(202, "/runs/" + longRun + "/cancel", "");
    JsonNode ended = slow.awaitRun(longRun, "CANCELLED");
    assertThat(ended.get("attempts").asInt()).isEqualTo(1);
    assertThat(ended.get("planStatus").asText()).isEqualTo("FEASIBLE");

    scaleUntil(scaler, () -> scaler.processes() == 0);
    assertThat(backstage.read(Backstage.DEAD_LETTERS)).isEmpty();
  }

  /** With so long a limit it never runs beside another, and needs a solver of its own. */
  private static String shortRun(Bank bank) {
    return bank.startRun(
        Map.of("scenario", MadeUp.scenario(30, 4), "gap", 0.02, "timeLimitSeconds", 600));
  }

  private static String stateOf(Bank bank, String run) {
    return bank.get("/runs/" + run).get("state").asText();
  }

  private static void scaleUntil(Autoscaler scaler, Callable<Boolean> isDone) {
    await()
        .atMost(Duration.ofMinutes(15))
        .pollInterval(STEP)
        .pollInSameThread()
        .until(
            () -> {
              scaler.step();
              return isDone.call();
            });
  }
}
