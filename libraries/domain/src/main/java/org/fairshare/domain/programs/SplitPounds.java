package org.fairshare.domain.programs;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Net pounds by place, with each program's apart. Totals are kept in this form, so that they stay
 * true when a program's kind is changed.
 *
 * @param ofNone those of the entries that name no program
 */
public record SplitPounds(Map<String, Double> ofNone, Map<String, Map<String, Double>> byProgram) {
  public static final SplitPounds NONE = new SplitPounds(Map.of(), Map.of());

  public boolean hasEntries() {
    return !ofNone.isEmpty() || !byProgram.isEmpty();
  }

  /** By place. Returns can cancel a place's pounds, but not make them negative. */
  public Map<String, Double> of(Pool pool) {
    Map<String, Double> pounds = new HashMap<>(pool.hasThoseOfNone() ? ofNone : Map.of());
    new TreeMap<>(byProgram)
        .forEach(
            (program, own) -> {
              if (pool.holds(program)) {
                own.forEach(
                    (place, part) ->
                        pounds.merge(
                            place, part, (one, other) -> Math.rint(100 * (one + other)) / 100));
              }
            });
    pounds.replaceAll((place, net) -> Math.max(0, net));
    return pounds;
  }
}
