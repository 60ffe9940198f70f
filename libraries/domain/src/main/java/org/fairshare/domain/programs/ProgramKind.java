package org.fairshare.domain.programs;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a program's food is planned. */
public enum ProgramKind {
  /** By the bands, as food that names no program is. */
  SHARED,
  /** Only to the agencies that are in the program, from a stock of its own. */
  RESTRICTED,
  /** First, in set pounds for each agency. */
  COMMITTED,
  /** Never, since the agencies collect it themselves. */
  DIRECT,
  /** Never, and it is no meal. */
  EXCLUDED;

  /** Whether it is planned, but apart from the shared food. */
  public boolean isPlannedApart() {
    return this == RESTRICTED || this == COMMITTED;
  }

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
