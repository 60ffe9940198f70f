package org.fairshare.data.files.imports.records;

import static org.fairshare.tables.reading.Field.Type.DATE;
import static org.fairshare.tables.reading.Field.Type.MEASURE;
import static org.fairshare.tables.reading.Field.Type.NUMBER;
import static org.fairshare.tables.reading.Field.Type.TEXT;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.fleet.TruckDetails;
import org.fairshare.data.records.fleet.Trucks;
import org.fairshare.data.records.places.Branches;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.PlaceLookup;
import org.fairshare.tables.reading.Row;

@Singleton
class TruckImport extends RecordImport<TruckDetails> {
  private static final Field ID =
      Field.of(
          "id",
          "Id",
          TEXT,
          "(truck|vehicle|unit|fleet)(id|no|number) truck|vehicle|unit|no|number name");
  private static final Field POUNDS =
      Field.of(
          "pounds",
          "Pounds",
          MEASURE,
          "(max)?payload (weight|load)?capacity(pounds|lbs?)? max(pounds|weight|load) lbs?");
  private static final Field PALLETS =
      Field.of("pallets", "Pallets", NUMBER, "pallet(capacity|positions|spaces|count) maxpallets");
  private static final Field REFRIGERATED =
      Field.of("refrigerated", "Refrigerated", TEXT, "reefer|refrigeration|isrefrigerated|cold");
  private static final Field PER_MILE =
      Field.of("costPerMile", "Cost Per Mile", NUMBER, "(cost|rate)?(per)?mile mileagerate");
  private static final Field PER_HOUR =
      Field.of(
          "costPerHour",
          "Cost Per Hour",
          NUMBER,
          "(cost|rate)(per)?hour perhour hourly(cost|rate)");
  private static final Field PER_DAY =
      Field.of(
          "costPerDay", "Cost Per Day", NUMBER, "(cost|rate)(per)?day perday daily(cost|rate)");
  private static final Field MAX_HOURS =
      Field.of("maxHours", "Max Hours", NUMBER, "longestday hours(per|a)day");
  private static final Field MAX_TRIPS =
      Field.of("maxTrips", "Max Trips", NUMBER, "trips((per|a)day)?");
  private static final Field OUT_FROM = Field.of("outFrom", "Out From", DATE, "outofservicefrom");
  private static final Field OUT_UNTIL =
      Field.of("outUntil", "Out Until", DATE, "outofservice(until|to)");

  private final Trucks trucks;
  private final Branches branches;

  TruckImport(Trucks trucks, Branches branches) {
    super(trucks);
    this.trucks = trucks;
    this.branches = branches;
  }

  @Override
  public Layout layout() {
    return new Layout(
        List.of(
            ID,
            AgencyColumns.BRANCH.alsoKnownAs("depot|location|base"),
            POUNDS,
            PALLETS,
            REFRIGERATED,
            PER_MILE,
            PER_HOUR,
            PER_DAY,
            HoursColumns.HOURS,
            MAX_HOURS,
            MAX_TRIPS,
            OUT_FROM,
            OUT_UNTIL),
        HoursColumns.PARTS,
        List.of(List.of(ID), List.of(POUNDS)));
  }

  @Override
  void read(ImportJob job, RecordDrafts<TruckDetails> drafts) throws IOException {
    PlaceLookup lookup = RecordCells.lookupOf(branches, job);
    Set<String> ids = new LinkedHashSet<>(drafts.stored().keySet());
    job.table()
        .forEachRow(
            row ->
                RecordCells.idIn(row, ID, ids)
                    .ifPresent(
                        id -> {
                          ids.add(id);
                          trucks.requireRoom(ids.size(), Trucks.MOST);
                          fill(row, drafts.of(id, row, ID), lookup);
                        }));
  }

  private static void fill(Row row, Draft draft, PlaceLookup branches) {
    RecordCells.setBranch(row, draft, branches);
    Stream.of(POUNDS, PALLETS, PER_MILE, PER_HOUR, PER_DAY, MAX_HOURS, MAX_TRIPS)
        .forEach(field -> draft.setNumber(row, field, field.name()));
    if (row.has(REFRIGERATED)) {
      draft.set(
          row,
          REFRIGERATED,
          REFRIGERATED.name(),
          RecordCells.flagIn(row, REFRIGERATED, "x|reefer|refrigerated", "dry|ambient")
              .orElse(null));
    }
    HoursColumns.set(row, draft);
    for (Field field : List.of(OUT_FROM, OUT_UNTIL)) {
      if (row.has(field)) {
        draft.set(
            row,
            field,
            field.name(),
            row.text(field).isEmpty() ? null : row.date(field).orElse(null));
      }
    }
  }
}
