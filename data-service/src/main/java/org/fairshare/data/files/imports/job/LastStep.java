package org.fairshare.data.files.imports.job;

import java.util.function.BooleanSupplier;

/** An import works beside people's writes, and locks its food bank only for its last step. */
public interface LastStep {
  /**
   * A temporary table of the rows of {@code change} that people have made since the import began.
   * It is there from the last step on.
   */
  String CHANGES_BY_HAND = "change_by_hand";

  /** Holds for a change to the ledger. */
  String IS_OF_AN_ENTRY =
      "kind in ('donations', 'distributions', 'stock', 'adjustments', 'transfers')";

  /** A dry run stores nothing. */
  LastStep NONE = isInConflict -> {};

  /**
   * Locks the food bank. If people's changes are in conflict with what the import has done, that is
   * rolled back, and the import starts again with those changes in view. Only the first call
   * counts.
   */
  void begin(BooleanSupplier isInConflict);
}
