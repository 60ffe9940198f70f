package org.fairshare.domain.plan;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.fairshare.domain.Buildable;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.TruckType;

/**
 * All that runs on one lane in the month. {@code miles} is one way; {@code cost} is for all trucks.
 *
 * @param trucksByType with a fleet, how many of the trucks are of each size; else empty
 */
@Buildable
public record Shipment(
    Leg leg,
    String from,
    String to,
    double pounds,
    long trucks,
    double miles,
    double cost,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Long> trucksByType)
    implements ShipmentBuilder.With {

  public Shipment {
    trucksByType =
        Collections.unmodifiableMap(new TreeMap<>(requireNonNullElse(trucksByType, Map.of())));
  }

  /** A shipment in trucks of one size. */
  public static Shipment of(
      Leg leg, String from, String to, double pounds, long trucks, double miles, double cost) {
    return new Shipment(leg, from, to, pounds, trucks, miles, cost, Map.of());
  }

  /** The branch that answers for the lane: the one that delivers, or else the one that receives. */
  public String branch() {
    return leg == Leg.DELIVERY ? from : to;
  }

  /** Its trucks of each size that it uses, the largest first. */
  public Map<TruckType, Long> convoy(Parameters parameters) {
    Map<TruckType, Long> convoy = new LinkedHashMap<>();
    parameters.truckTypes().stream()
        .sorted(Comparator.comparingDouble(TruckType::capacity).reversed())
        .forEach(
            type ->
                convoy.put(
                    type,
                    parameters.fleet().isEmpty()
                        ? trucks
                        : trucksByType.getOrDefault(type.id(), 0L)));
    convoy.values().removeIf(count -> count == 0);
    return convoy;
  }

  /** The pounds that its trucks could hold. */
  public double room(Parameters parameters) {
    return convoy(parameters).entrySet().stream()
        .mapToDouble(size -> size.getKey().capacity() * size.getValue())
        .sum();
  }

  /** What is left for the smallest of its trucks when the others run full. */
  public double lastLoad(Parameters parameters) {
    return pounds
        - room(parameters)
        + convoy(parameters).keySet().stream().mapToDouble(TruckType::capacity).min().orElse(0);
  }
}
