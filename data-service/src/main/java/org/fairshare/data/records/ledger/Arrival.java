package org.fairshare.data.records.ledger;

import java.time.YearMonth;

/** The donations of one month and status that came from one county or source to one branch. */
public record Arrival(
    YearMonth month, String place, String branch, DonationStatus status, double pounds) {}
