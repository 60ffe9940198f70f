package org.fairshare.domain.outlook;

import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Range;
import org.jspecify.annotations.Nullable;

/** How many futures of the supply are sampled, and from which seed. */
public record Futures(int count, long seed) {
  public static final int MOST = 200;
  private static final Range COUNT = new Range("a number of futures", 0, MOST);
  private static final Range SEED = new Range("a whole number", 0, 1e15);

  /** Null for a count of zero, or none. */
  public static @Nullable Futures read(Fields fields, String countName, String seedName) {
    int count = fields.has(countName) ? (int) fields.wholeNumber(countName, COUNT) : 0;
    long seed = fields.has(seedName) ? fields.wholeNumber(seedName, SEED) : 1;
    return count > 0 ? new Futures(count, seed) : null;
  }
}
