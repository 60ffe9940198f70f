package org.fairshare.domain.outlook;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import org.fairshare.domain.Figures;

/**
 * A county in an outlook. Each map is pounds a month, by food type.
 *
 * @param pastPounds what it got of all types in the last twelve months
 * @param pastDemand what it needed in those months
 * @param alreadyDelivered what it has had in the first month, which counts among that month's
 *     pounds
 * @param floor the least that it may end the first month with
 */
public record CountyNeed(
    String id,
    String name,
    Map<String, Double> demand,
    Map<String, Double> capacity,
    double pastPounds,
    double pastDemand,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> alreadyDelivered,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> floor) {

  public CountyNeed {
    alreadyDelivered = requireNonNullElse(alreadyDelivered, Map.of());
    floor = requireNonNullElse(floor, Map.of());
  }

  public double demand(String type) {
    return demand.getOrDefault(type, 0.0);
  }

  public double allDemand() {
    return Figures.sum(demand.values());
  }

  /** Its past demand, and that of so many coming months. */
  public double demandThrough(int months) {
    return pastDemand + months * allDemand();
  }

  /**
   * The most that it may get in a month: its capacity, but nothing of a type that it has no demand
   * for.
   */
  public double limit(String type) {
    return demand(type) > 0 ? capacity.getOrDefault(type, 0.0) : 0;
  }

  public double alreadyDelivered(String type) {
    return alreadyDelivered.getOrDefault(type, 0.0);
  }

  /** The least that it ends the first month with. */
  public double least(String type) {
    return Math.max(alreadyDelivered(type), floor.getOrDefault(type, 0.0));
  }

  public CountyNeed havingHad(double pounds) {
    return new CountyNeed(id, name, demand, capacity, pounds, pastDemand, alreadyDelivered, floor);
  }

  /** With these capacities, and no floor. */
  public CountyNeed takingUpTo(Map<String, Double> most) {
    return new CountyNeed(
        id, name, demand, most, pastPounds, pastDemand, alreadyDelivered, Map.of());
  }
}
