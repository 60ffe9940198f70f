package org.fairshare.domain.outlook;

import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Range;

/**
 * The weights of the {@linkplain Score score}.
 *
 * @param typeWeight 1 asks for a fair part of each food type, and 0 only for fair pounds in all
 * @param catchUp how hard a county that has been behind is pulled toward its fairshare
 */
public record OutlookWeights(double typeWeight, double catchUp) {
  public static final OutlookWeights DEFAULT = new OutlookWeights(0.5, 4);
  private static final Range CATCH_UP = new Range("a weight", 0, 1_000);

  /** Each weight that the changes leave out keeps its value. */
  public OutlookWeights changedBy(Fields changes) {
    return new OutlookWeights(
        changes.number("typeWeight", Range.FRACTION, typeWeight),
        changes.number("catchUp", CATCH_UP, catchUp));
  }
}
