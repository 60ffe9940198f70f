package org.fairshare.data.records.agencies;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a planner can say of an agency's pounds. */
public enum OverrideKind {
  /** At least these pounds of a food type, in one month or in every month. */
  FLOOR,
  /** Exactly these pounds of a food type, in one month. */
  FIXED,
  /** A dormant agency is started again from this month. */
  RESTART,
  /** The pounds of a committed program, in one month or in every month. */
  COMMITMENT;

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
