package org.fairshare.data.records.settings;

import java.time.ZoneId;
import java.util.Optional;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;

/** Tells a change that states a time zone from one that only sends back the zone that it read. */
final class StatedTimeZone {
  private static final String ZONE = "timeZone";
  private static final Format<String> FORMAT =
      new Format<>(
          text -> Optional.of(text).filter(ZoneId.getAvailableZoneIds()::contains),
          "Name a zone like America/New_York.",
          "UTC");

  private StatedTimeZone() {}

  /** Empty if, after this change, the zone follows the food bank's places. */
  static Optional<String> after(SettingsDetails now, Fields change) {
    Optional<String> implied = change.optionalText(SettingsDetails.IMPLIED_ZONE, FORMAT);
    if (!change.mentions(ZONE)) {
      return Optional.of(now.timeZone()).filter(zone -> now.impliedTimeZone() == null);
    }

    return change.optionalText(ZONE, FORMAT).filter(zone -> !implied.equals(Optional.of(zone)));
  }
}
