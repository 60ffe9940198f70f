package org.fairshare.data.imports.ledger;

import java.time.LocalDate;
import org.fairshare.data.ledger.DonationStatus;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/**
 * A row of a ledger, read.
 *
 * @param pounds as signed in the file
 */
record LedgerRow(
    int number,
    EntryType type,
    LocalDate date,
    FoodType foodType,
    double pounds,
    @Nullable String county,
    @Nullable String source,
    @Nullable String branch,
    @Nullable DonationStatus status,
    @Nullable String donor,
    @Nullable String entryNo) {}
