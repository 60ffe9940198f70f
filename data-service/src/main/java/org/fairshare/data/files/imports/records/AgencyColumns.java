package org.fairshare.data.files.imports.records;

import static org.fairshare.data.records.editing.Aliases.AGENCY;
import static org.fairshare.tables.reading.Field.Type.TEXT;

import java.util.List;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.Row;

/** The columns of a list of agencies, by the names that food banks give them. */
final class AgencyColumns {
  private static final RecordColumns ALL = new RecordColumns(AgencyDetails.class);

  static final Field ID =
      Field.of(
          "id",
          "Id",
          TEXT,
          "agency(no|number|id|ref|reference|code) no|number "
              + AGENCY
              + "(no|number|id|ref|code) code|ref");
  static final Field NAME = ALL.named("name");
  static final Field COUNTY = ALL.named("county");
  static final Field ADDRESS = ALL.named("address");
  static final Field CITY = ALL.named("city");
  static final Field ZIP = ALL.named("zip");
  static final Field LATITUDE = ALL.named("latitude");
  static final Field LONGITUDE = ALL.named("longitude");
  static final Field RECEIVES = ALL.named("receives");
  static final Field BRANCH = ALL.named("branch");
  static final Field TYPE = ALL.named("type");
  static final Field CONFIDENTIAL = ALL.named("confidential");
  static final Field STATE = Field.of("state", "State", TEXT, "statecode st statename");

  static final Layout LAYOUT =
      new Layout(
          ALL.after(ID),
          HoursColumns.after(
              STATE,
              ActiveColumns.INACTIVE,
              RecordColumns.ADDRESS_2,
              RecordColumns.PHONE,
              PositionCells.PAIR,
              UnitColumn.UNIT),
          List.of(List.of(ID, NAME)));

  private AgencyColumns() {}

  /** The column that says which agency a row is. */
  static Field keyOf(Row row) {
    return row.has(ID) ? ID : NAME;
  }
}
