package org.fairshare.domain.agencies;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.programs.ProgramKind;

/**
 * One program's part in a month of one food type. A direct program is not planned: its pounds are
 * those that the agencies are expected to collect.
 *
 * @param food its own that is still to go out: its stock, and the supply that is expected
 * @param fromShared what a committed program takes from the shared food, since its own is short
 * @param byShares whether the counties share by stated percentages
 * @param parts by agency
 * @param byCounty the whole month's pounds
 */
public record ProgramPlan(
    String id,
    String name,
    ProgramKind kind,
    boolean counts,
    double food,
    double fromShared,
    boolean byShares,
    Map<String, Part> parts,
    Map<String, Double> byCounty) {

  /**
   * One agency's part.
   *
   * @param pounds still to come
   * @param committed for the whole month
   * @param full whether it can take no more
   */
  @JsonInclude(JsonInclude.Include.NON_DEFAULT)
  public record Part(long pounds, double had, long committed, boolean full) {
    public long monthPounds() {
      return Math.round(had) + pounds;
    }
  }

  public ProgramPlan {
    // Sorted, since a document is known by the hash of its JSON.
    parts = Collections.unmodifiableMap(new TreeMap<>(parts));
    byCounty = Collections.unmodifiableMap(new TreeMap<>(byCounty));
  }

  /** Each place is expected to collect its usual pounds, or what it has had if that is more. */
  public static ProgramPlan ofDirect(
      Program program,
      Map<String, Double> usual,
      Map<String, Double> had,
      Map<String, Double> usualByCounty,
      Map<String, Double> hadByCounty) {
    Map<String, Part> parts = new HashMap<>();
    larger(usual, had)
        .forEach(
            (agency, pounds) -> {
              double collected = had.getOrDefault(agency, 0.0);
              parts.put(
                  agency,
                  new Part(Math.round(pounds) - Math.round(collected), collected, 0, false));
            });
    return new ProgramPlan(
        program.id(),
        program.name(),
        program.kind(),
        program.counts(),
        0,
        0,
        false,
        parts,
        larger(usualByCounty, hadByCounty));
  }

  public long stillToCome() {
    return parts.values().stream().mapToLong(Part::pounds).sum();
  }

  /** Of its own food, what no agency gets. */
  public double left() {
    return Math.max(0, food - (double) stillToCome());
  }

  /** The committed pounds that are not met. */
  public long shortage() {
    return parts.values().stream()
        .mapToLong(part -> Math.max(0, part.committed - part.monthPounds()))
        .sum();
  }

  private static Map<String, Double> larger(Map<String, Double> one, Map<String, Double> other) {
    Map<String, Double> larger = new HashMap<>(one);
    other.forEach((place, pounds) -> larger.merge(place, pounds, Math::max));
    larger.replaceAll((place, pounds) -> (double) Math.round(pounds));
    return larger;
  }
}
