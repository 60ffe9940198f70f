package org.fairshare.data.files.imports.ledger;

import java.util.List;
import org.fairshare.data.records.ledger.DonationStatus;
import org.fairshare.domain.Buildable;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/**
 * A row of a ledger, read.
 *
 * @param pounds as signed in the file
 * @param foodType null only for a row that is skipped
 * @param texts one for each {@link TextColumn}
 */
@Buildable
record LedgerRow(
    int number,
    EntryType type,
    EntryDates.When when,
    @Nullable FoodType foodType,
    double pounds,
    Party party,
    @Nullable String branch,
    @Nullable DonationStatus status,
    @Nullable String program,
    List<@Nullable String> texts,
    @Nullable String entryNo) {

  /** The two ends of a transfer that one row gives, from its own branch to another. */
  List<LedgerRow> movedTo(String otherBranch) {
    LedgerRowBuilder end = LedgerRowBuilder.builder(this).type(EntryType.TRANSFER);
    return List.of(
        end.pounds(-Math.abs(pounds)).build(),
        end.pounds(Math.abs(pounds)).branch(otherBranch).build());
  }
}
