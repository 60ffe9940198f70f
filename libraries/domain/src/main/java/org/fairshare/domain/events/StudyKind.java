package org.fairshare.domain.events;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.fairshare.domain.input.Format;

/** What a study varies. */
public enum StudyKind {
  /** The equity cap. */
  FRONTIER,
  /** Shipping cost, truck size and the equity cap. */
  SENSITIVITY,
  /** The equity cap, with a hub and without. */
  HUB,
  /** The transport budget, with supply left behind where that pays. */
  BUDGET,
  /** The capacity of the counties and branches that gain most from more. */
  INVESTMENT,
  /** The supply, and the equity cap. */
  UNCERTAINTY;

  public static final Format<StudyKind> FORMAT = Format.oneOf(List.of(values()));

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
