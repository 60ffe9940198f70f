package org.fairshare.data.records.ledger;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One day's entries of one kind at one branch, summed.
 *
 * @param branch null for entries that name none
 */
public record BranchMovement(LocalDate date, Kind kind, @Nullable String branch, double pounds) {
  /** In the order in which they apply: a count is of the end of its day. */
  public enum Kind {
    RECEIPT,
    DISTRIBUTION,
    /** An adjustment, or one end of a transfer. */
    STOCK_CHANGE,
    COUNT
  }

  public BranchMovement of(double other) {
    return new BranchMovement(date, kind, branch, other);
  }
}
