package org.fairshare.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.time.Duration;

/**
 * The solvers' ScaledObject, with the arithmetic that KEDA and the HorizontalPodAutoscaler document
 * for it: a target for the average value, a tolerance of 10%, and the default behavior.
 */
public record ScalingRule(String query, double target, int most, Duration cooldown) {
  public static final Duration SYNC_PERIOD = Duration.ofSeconds(15);
  public static final Duration SCALE_DOWN_WINDOW = Duration.ofMinutes(5);
  private static final double TOLERANCE = 0.1;

  public static ScalingRule ofProduction() throws IOException {
    JsonNode spec =
        new YAMLMapper()
            .readTree(Product.ROOT.resolve("deploy/production/autoscaling.yaml").toFile())
            .get("spec");
    assertThat(spec.has("advanced")).as("a behavior that this class does not model").isFalse();
    JsonNode trigger = spec.at("/triggers/0/metadata");
    return new ScalingRule(
        trigger.get("query").asText(),
        trigger.get("targetQueryValue").asDouble(),
        spec.get("maxReplicaCount").asInt(),
        Duration.ofSeconds(spec.get("cooldownPeriod").asInt()));
  }

  /** What the autoscaler recommends for one or more replicas. */
  public int recommend(int replicas, double metric) {
    double ratio = metric / (target * replicas);
    boolean isTolerated = 1 - TOLERANCE <= ratio && ratio <= 1 + TOLERANCE;
    return Math.max(1, Math.min(most, isTolerated ? replicas : (int) Math.ceil(metric / target)));
  }

  /** In one period it may add four replicas or double them, whichever is more. */
  public static int mostAfterOnePeriod(int replicas) {
    return Math.max(replicas + 4, 2 * replicas);
  }
}
