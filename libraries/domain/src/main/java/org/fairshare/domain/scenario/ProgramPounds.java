package org.fairshare.domain.scenario;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Range;

/**
 * What the programs bring each county in the whole month, beside a scenario's shared food.
 *
 * @param planned restricted and committed food
 * @param direct what the agencies are expected to collect themselves
 */
public record ProgramPounds(Map<String, Double> planned, Map<String, Double> direct) {
  public static final ProgramPounds NONE = new ProgramPounds(Map.of(), Map.of());

  public ProgramPounds {
    // Sorted, since a document is known by the hash of its JSON.
    planned = Collections.unmodifiableMap(new TreeMap<>(planned));
    direct = Collections.unmodifiableMap(new TreeMap<>(direct));
  }

  static ProgramPounds read(Fields fields) {
    return new ProgramPounds(byCounty(fields.object("planned")), byCounty(fields.object("direct")));
  }

  public double to(String county) {
    return planned.getOrDefault(county, 0.0) + direct.getOrDefault(county, 0.0);
  }

  public double allPlanned() {
    return Figures.sum(planned.values());
  }

  public double allDirect() {
    return Figures.sum(direct.values());
  }

  private static Map<String, Double> byCounty(Fields fields) {
    return fields.names().stream()
        .collect(
            Collectors.toMap(
                county -> county, county -> fields.number(county, Range.POUNDS_IN_ALL)));
  }
}
