package org.fairshare.domain.programs;

import java.time.YearMonth;
import java.util.List;
import java.util.Set;

/**
 * What the ledger has of one program's stock, with the food types together.
 *
 * @param members the agencies that are in the program now
 */
public record ProgramBooks(List<Month> months, Set<String> members) {
  /**
   * One month, in pounds.
   *
   * @param adjusted by adjustments and transfers, which is negative for a loss
   * @param onHand at its end
   * @param unexplained what went out with no receipt or count behind it
   */
  public record Month(
      YearMonth month, double received, double adjusted, double onHand, double unexplained) {}
}
