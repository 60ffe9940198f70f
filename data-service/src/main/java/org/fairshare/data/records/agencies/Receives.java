package org.fairshare.data.records.agencies;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How an agency gets its food: on the food bank's truck, or by fetching it. */
public enum Receives {
  DELIVERY,
  PICKUP;

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
