package org.fairshare.domain.outlook;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fairshare.domain.Buildable;
import org.fairshare.domain.Figures;

/**
 * The food that one month is expected to bring. Each map is by food type.
 *
 * @param promised the part of the supply that is certain, such as pledges
 * @param uncertainty the standard deviation of the supply, as a fraction of it
 * @param allotted by county and then by food type, if the food bank's rule has chosen the pounds
 * @param fromPrograms by county, what programs bring of all types beside this supply
 */
@Buildable
public record SupplyMonth(
    YearMonth month,
    Map<String, Double> supply,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> promised,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> uncertainty,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Map<String, Double>> allotted,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Double> fromPrograms)
    implements SupplyMonthBuilder.With {

  public SupplyMonth {
    promised = requireNonNullElse(promised, Map.of());
    uncertainty = requireNonNullElse(uncertainty, Map.of());
    allotted = requireNonNullElse(allotted, Map.of());
    fromPrograms = requireNonNullElse(fromPrograms, Map.of());
  }

  public double fromPrograms(String county) {
    return fromPrograms.getOrDefault(county, 0.0);
  }

  /** With so many pounds of a type set aside, as far as it has them. */
  public SupplyMonth less(String type, double pounds) {
    Map<String, Double> rest = new LinkedHashMap<>(supply);
    rest.put(type, Math.max(0, supply(type) - pounds));
    Map<String, Double> certain = new LinkedHashMap<>(promised);
    certain.replaceAll((each, part) -> Math.min(part, rest.getOrDefault(each, 0.0)));
    return withSupply(rest).withPromised(certain);
  }

  public double allotted(String county, String type) {
    return allotted.getOrDefault(county, Map.of()).getOrDefault(type, 0.0);
  }

  public static SupplyMonth certain(YearMonth month, Map<String, Double> supply) {
    return new SupplyMonth(month, supply, Map.of(), Map.of(), Map.of(), Map.of());
  }

  public double supply(String type) {
    return supply.getOrDefault(type, 0.0);
  }

  public double allSupply() {
    return Figures.sum(supply.values());
  }

  /**
   * The supply when luck is so many standard deviations above the usual. It is log-normal around
   * its forecast, and never less than what is promised.
   */
  public double supplyAt(String type, double luck) {
    double deviation = uncertainty.getOrDefault(type, 0.0);
    double variance = Math.log1p(deviation * deviation);
    return Math.max(
        promised.getOrDefault(type, 0.0),
        supply(type) * Math.exp(luck * Math.sqrt(variance) - variance / 2));
  }
}
