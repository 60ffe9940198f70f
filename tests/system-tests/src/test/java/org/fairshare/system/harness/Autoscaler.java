package org.fairshare.system.harness;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/**
 * Starts and stops real solvers as KEDA would. Each step stands for one period of the autoscaler.
 * It scales in by stopping the oldest solvers, which hold the longest solves.
 */
public final class Autoscaler implements AutoCloseable {
  private final ScalingRule rule = ScalingRule.ofProduction();
  private final Backstage backstage;
  private final Copy.Recipe solver;
  private final String timeToFinish;
  private final Deque<Copy> replicas = new ArrayDeque<>();
  private final List<Copy> all = new ArrayList<>();
  private final Deque<Integer> recommendations = new ArrayDeque<>();
  private Duration idleFor = Duration.ZERO;
  private int peak;

  public Autoscaler(RunningStack stack) throws IOException {
    backstage = new Backstage(stack);
    solver = Copy.Recipe.of(stack, "solver-1");
    timeToFinish =
        new YAMLMapper()
            .readTree(Product.ROOT.resolve("deploy/base/solver-service.yaml").toFile())
            .at("/spec/template/spec/containers/0/env")
            .valueStream()
            .filter(variable -> variable.get("name").asText().endsWith("TIME_TO_FINISH"))
            .findFirst()
            .orElseThrow()
            .get("value")
            .asText();
  }

  public void step() throws IOException, SQLException {
    double metric = Double.parseDouble(backstage.ask("data_service", rule.query()));
    idleFor = metric > 0 ? Duration.ZERO : idleFor.plus(ScalingRule.SYNC_PERIOD);
    // KEDA itself goes between none and one, and leaves the rest to Kubernetes.
    if (replicas.isEmpty()) {
      scaleTo(metric > 0 ? 1 : 0);
    } else {
      scaleTo(
          idleFor.compareTo(rule.cooldown()) >= 0
              ? 0
              : stabilized(rule.recommend(replicas.size(), metric)));
    }
  }

  public int replicas() {
    return replicas.size();
  }

  public int peak() {
    return peak;
  }

  /** The replicas, and those that were scaled in and have not ended. */
  public long processes() {
    return all.stream().filter(copy -> copy.process().isAlive()).count();
  }

  @Override
  public void close() {
    all.forEach(copy -> copy.process().destroyForcibly());
  }

  private int stabilized(int recommended) {
    recommendations.addLast(recommended);
    if (recommendations.size() > ScalingRule.SCALE_DOWN_WINDOW.dividedBy(ScalingRule.SYNC_PERIOD)) {
      recommendations.removeFirst();
    }
    return recommended > replicas.size()
        ? Math.min(recommended, ScalingRule.mostAfterOnePeriod(replicas.size()))
        : Math.min(replicas.size(), Collections.max(recommendations));
  }

  private void scaleTo(int wanted) throws IOException {
    while (replicas.size() < wanted) {
      replicas.addLast(
          new Copy(
              solver,
              Map.of(
                  "FAIRSHARE_SOLVER_NAME",
                  "pod-" + all.size(),
                  "FAIRSHARE_SOLVER_TIME_TO_FINISH",
                  timeToFinish)));
      all.add(replicas.getLast());
    }
    while (replicas.size() > wanted) {
      replicas.removeFirst().process().destroy();
    }
    peak = Math.max(peak, wanted);
  }
}
