package org.fairshare.domain.events;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import java.util.UUID;
import org.fairshare.domain.scenario.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a study.
 *
 * @param reused whether its run was solved before the study was asked for
 * @param extraCapacity for an investment: the pounds added to the study's scenario, by place
 * @param draw for uncertain supply: the month that was drawn
 */
public record StudyPoint(
    UUID runId,
    Parameters parameters,
    boolean reused,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> extraCapacity,
    @Nullable Draw draw) {

  /**
   * One month of supply that could come.
   *
   * @param name the past month, or the number of a random one
   * @param poundsOver what the branches cannot take in
   */
  public record Draw(String name, double supply, double poundsOver) {}

  public StudyPoint {
    extraCapacity = Map.copyOf(requireNonNullElse(extraCapacity, Map.of()));
  }
}
