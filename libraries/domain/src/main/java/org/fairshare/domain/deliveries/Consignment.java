package org.fairshare.domain.deliveries;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/**
 * The food that changes hands at one visit.
 *
 * @param id also the id of its stop in the routing problem
 * @param venue the {@link Venue#key} of the agency or the donor
 * @param branch the id of the branch that it comes from; null for a donor's food that may go to any
 * @param pounds what an agency gets, by food type
 * @param collect the pounds that a donor usually gives
 */
public record Consignment(
    String id,
    String venue,
    @JsonInclude(NON_NULL) @Nullable String branch,
    Map<FoodType, Long> pounds,
    long collect) {
  public Consignment {
    pounds = Collections.unmodifiableMap(new TreeMap<>(pounds));
  }

  public long totalPounds() {
    return pounds.values().stream().mapToLong(Long::longValue).sum();
  }

  public long poundsOf(FoodType type) {
    return pounds.getOrDefault(type, 0L);
  }

  /** As in "1,200 lb dry, 300 lb frozen". */
  public String inWords() {
    return pounds.isEmpty()
        ? "collect about " + Figures.pounds((double) collect)
        : pounds.entrySet().stream()
            .map(type -> Figures.pounds((double) type.getValue()) + " " + type.getKey())
            .collect(joining(", "));
  }
}
