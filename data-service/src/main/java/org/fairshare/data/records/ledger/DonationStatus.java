package org.fairshare.data.records.ledger;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Whether a donation has arrived. Both kinds count as the month's supply. */
public enum DonationStatus {
  PLEDGED,
  RECEIVED;

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
