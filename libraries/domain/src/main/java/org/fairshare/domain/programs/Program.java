package org.fairshare.domain.programs;

import java.util.Map;

/**
 * Food that has rules of its own, such as TEFAP.
 *
 * @param counts whether a place is held to have had its pounds. Shared food always counts, and
 *     excluded goods never do.
 * @param countyShares percentages by county; empty to go by need
 */
public record Program(
    String id, String name, ProgramKind kind, boolean counts, Map<String, Double> countyShares) {
  public Program {
    counts = kind == ProgramKind.SHARED || (counts && kind != ProgramKind.EXCLUDED);
  }
}
