package org.fairshare.data.records.agencies;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.fairshare.domain.input.Format;

/** How an agency gets its food: on the food bank's truck, or by fetching it. */
public enum Receives {
  DELIVERY,
  PICKUP;

  static final Format<Receives> FORMAT = Format.oneOf(List.of(values()));

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
