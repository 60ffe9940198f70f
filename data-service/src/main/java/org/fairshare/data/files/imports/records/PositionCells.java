package org.fairshare.data.files.imports.records;

import static org.fairshare.data.files.imports.records.AgencyColumns.ADDRESS;
import static org.fairshare.data.files.imports.records.AgencyColumns.CITY;
import static org.fairshare.tables.reading.Columns.LATITUDE;
import static org.fairshare.tables.reading.Columns.LONGITUDE;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.atlas.Coordinates;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Row;

/** A position that has no columns of its own: both coordinates in a cell, or a ZIP code in text. */
final class PositionCells {
  static final Field PAIR =
      Field.of(
          "position",
          "Coordinates",
          Field.Type.TEXT,
          "lat(itude)?(and)?(lon|long|lng|longitude) gps(coordinates)? coords geo(location|point)");

  private static final Pattern TWO_NUMBERS =
      Pattern.compile(
          "(?i)(point ?)?[(\\[]? ?(-?\\d{1,3}\\.\\d+)[ ,;/]+(-?\\d{1,3}\\.\\d+) ?[)\\]]?");

  private PositionCells() {}

  /** Empty if the row has a latitude of its own. */
  static Optional<Coordinates> pairIn(Row row) {
    if (row.text(PAIR).isEmpty() || !row.text(LATITUDE).isEmpty()) {
      return Optional.empty();
    }
    Matcher pair = TWO_NUMBERS.matcher(row.text(PAIR));
    if (pair.matches()) {
      // A map's POINT has the longitude first.
      boolean isSwapped = pair.group(1) != null;
      Coordinates point =
          new Coordinates(
              Double.parseDouble(pair.group(isSwapped ? 3 : 2)),
              Double.parseDouble(pair.group(isSwapped ? 2 : 3)));
      if (Math.abs(point.latitude()) <= 90 && Math.abs(point.longitude()) <= 180) {
        return Optional.of(point);
      }
    }
    row.doubt(PAIR, "is no latitude and longitude", "It is left out. Write it like 35.78, -78.64.");
    return Optional.empty();
  }

  /** False if the row has no pair. */
  static boolean setPair(Row row, Draft draft) {
    Optional<Coordinates> pair = pairIn(row);
    pair.ifPresent(point -> set(row, draft, point));
    return pair.isPresent();
  }

  static void set(Row row, Draft draft, Coordinates point) {
    boolean isPair = row.text(LATITUDE).isEmpty();
    draft.set(row, isPair ? PAIR : LATITUDE, LATITUDE.name(), point.latitude());
    draft.set(row, isPair ? PAIR : LONGITUDE, LONGITUDE.name(), point.longitude());
  }

  static Optional<String> zipInText(Row row) {
    return Stream.of(CITY, RecordColumns.ADDRESS_2, ADDRESS)
        .flatMap(field -> StreetAddress.zipIn(row.text(field)).stream())
        .findFirst();
  }
}
