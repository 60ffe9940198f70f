package org.fairshare.data.files.imports.ledger;

import java.util.List;
import org.fairshare.data.records.ledger.DonationStatus;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/**
 * A row of a ledger, read.
 *
 * @param pounds as signed in the file
 * @param foodType null only for a row that is skipped
 */
record LedgerRow(
    int number,
    EntryType type,
    EntryDates.When when,
    @Nullable FoodType foodType,
    double pounds,
    Party party,
    @Nullable String branch,
    @Nullable DonationStatus status,
    @Nullable String donor,
    @Nullable String entryNo) {

  /** The two ends of a transfer that one row gives, from its own branch to another. */
  List<LedgerRow> movedTo(String otherBranch) {
    return List.of(
        new LedgerRow(
            number,
            EntryType.TRANSFER,
            when,
            foodType,
            -Math.abs(pounds),
            party,
            branch,
            status,
            donor,
            entryNo),
        new LedgerRow(
            number,
            EntryType.TRANSFER,
            when,
            foodType,
            Math.abs(pounds),
            party,
            otherBranch,
            status,
            donor,
            entryNo));
  }
}
