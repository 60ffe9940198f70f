package org.fairshare.domain.agencies;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A food bank's active agencies as they stand for one month and food type. A run freezes it beside
 * its scenario: the solver has no use for it, and the plan's allocation depends on nothing else.
 */
public record Roster(List<Agency> agencies) {
  public static final Roster EMPTY = new Roster(List.of());

  /** Where an agency's weight comes from. */
  public enum WeightBasis {
    PEOPLE_SERVED,
    HISTORY,
    MEDIAN
  }

  /**
   * One agency. It has no address or position, since reports are for viewers too.
   *
   * @param weight the people that it serves in a month, stated or estimated
   * @param capacity the most pounds that it can take in the month; null for no limit
   * @param alreadyDelivered the pounds that it has had, if the plan is for the rest of a month
   */
  public record Agency(
      String id,
      String name,
      String county,
      double weight,
      WeightBasis weightBasis,
      @Nullable Double capacity,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean capacityFromHistory,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) double alreadyDelivered) {

    /** The most that it can end the month with. One that serves nobody needs nothing. */
    public double limit() {
      return weight == 0 ? 0 : requireNonNullElse(capacity, Double.POSITIVE_INFINITY);
    }

    /** The most that it can still take. */
    public double room() {
      return Math.max(0, limit() - alreadyDelivered);
    }
  }

  public Roster {
    agencies = List.copyOf(agencies);
  }

  public boolean hasAgencies() {
    return !agencies.isEmpty();
  }

  public Map<String, List<Agency>> byCounty() {
    return agencies.stream().collect(Collectors.groupingBy(Agency::county));
  }
}
