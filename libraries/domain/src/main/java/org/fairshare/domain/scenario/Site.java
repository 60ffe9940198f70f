package org.fairshare.domain.scenario;

import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;
import org.jspecify.annotations.Nullable;

/** What every kind of place has, as a user gives it. */
public record Site(String id, String name, @Nullable Double latitude, @Nullable Double longitude)
    implements Place {
  private static final Range LATITUDE = new Range("degrees north", -90, 90);
  private static final Range LONGITUDE = new Range("degrees east", -180, 180);

  public static Site read(Fields fields) {
    return read(fields.text("id", Format.ID), fields);
  }

  public static Site read(String id, Fields fields) {
    String name = fields.optionalText("name", Format.TEXT).orElse(id);
    boolean hasLatitude = fields.has("latitude");
    boolean hasLongitude = fields.has("longitude");
    return hasLatitude || hasLongitude
        ? new Site(
            id, name, fields.number("latitude", LATITUDE), fields.number("longitude", LONGITUDE))
        : new Site(id, name, null, null);
  }
}
