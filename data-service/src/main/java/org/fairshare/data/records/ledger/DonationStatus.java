package org.fairshare.data.records.ledger;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.fairshare.domain.input.Format;

/** Whether a donation has arrived. Both kinds count as the month's supply. */
public enum DonationStatus {
  PLEDGED,
  RECEIVED;

  static final Format<DonationStatus> FORMAT = Format.oneOf(List.of(values()));

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
