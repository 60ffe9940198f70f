package org.fairshare.data.files.imports.records;

import static org.fairshare.data.files.imports.records.AgencyColumns.ADDRESS;
import static org.fairshare.data.files.imports.records.AgencyColumns.ADDRESS_2;
import static org.fairshare.data.files.imports.records.AgencyColumns.BRANCH;
import static org.fairshare.data.files.imports.records.AgencyColumns.CONTACT;
import static org.fairshare.data.files.imports.records.AgencyColumns.LATITUDE;
import static org.fairshare.data.files.imports.records.AgencyColumns.LONGITUDE;
import static org.fairshare.data.files.imports.records.AgencyColumns.MINUTES;
import static org.fairshare.data.files.imports.records.AgencyColumns.NOTES;
import static org.fairshare.data.files.imports.records.AgencyColumns.PHONE;
import static org.fairshare.data.files.imports.records.AgencyColumns.ZIP;
import static org.fairshare.tables.reading.Field.Type.MEASURE;
import static org.fairshare.tables.reading.Field.Type.TEXT;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.agencies.MadeUpIds;
import org.fairshare.data.records.fleet.DonorDetails;
import org.fairshare.data.records.fleet.Donors;
import org.fairshare.data.records.places.Branches;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.PlaceLookup;
import org.fairshare.tables.reading.Row;

@Singleton
class DonorImport extends RecordImport<DonorDetails> {
  private static final Field ID =
      Field.of("id", "Id", TEXT, "(donor|store|vendor)(id|no|number|code) number|code");
  private static final Field NAME =
      Field.of("name", "Name", TEXT, "(donor|store|vendor)name donor|store|vendor");
  private static final Field POUNDS =
      Field.of(
          "pounds",
          "Usual Pounds",
          MEASURE,
          "(average|avg|typical)?(pounds|lbs?|weight)(perpickup)?");
  private static final Field COLD =
      Field.of("cold", "Cold", TEXT, "refrigerated|reefer|perishable");

  private final Donors donors;
  private final Branches branches;

  DonorImport(Donors donors, Branches branches) {
    super(donors);
    this.donors = donors;
    this.branches = branches;
  }

  @Override
  public Layout layout() {
    return new Layout(
        List.of(
            ID,
            NAME,
            ADDRESS,
            ZIP,
            LATITUDE,
            LONGITUDE,
            BRANCH,
            HoursColumns.HOURS,
            POUNDS,
            COLD,
            MINUTES,
            CONTACT,
            NOTES),
        Stream.concat(HoursColumns.PARTS.stream(), Stream.of(ADDRESS_2, PHONE)).toList(),
        List.of(List.of(ID, NAME)));
  }

  @Override
  void read(ImportJob job, RecordDrafts<DonorDetails> drafts) throws IOException {
    PlaceLookup lookup = RecordCells.lookupOf(branches, job);
    Set<String> ids = new LinkedHashSet<>(drafts.stored().keySet());
    Map<String, String> idsByName = new HashMap<>();
    drafts.stored().forEach((id, donor) -> idsByName.put(PlaceNames.key(donor.name()), id));
    MadeUpIds newIds = new MadeUpIds(List.copyOf(ids));
    job.table()
        .forEachRow(
            row -> {
              Field key = row.has(ID) ? ID : NAME;
              if (row.holdsOnly(key)) {
                row.reject(
                    key,
                    "stands alone, like a remark",
                    "Delete the row, or fill in its other cells.");
              } else if (row.require(key)) {
                Optional<String> id =
                    row.has(ID)
                        ? RecordCells.idIn(row, ID, ids)
                        : Optional.of(
                            idsByName.computeIfAbsent(
                                PlaceNames.key(row.text(NAME)),
                                unused -> newIds.next(row.text(NAME))));
                id.ifPresent(ids::add);
                donors.requireRoom(ids.size(), Donors.MOST);
                id.ifPresent(known -> fill(row, drafts.of(known, row, key), lookup));
              }
            });
  }

  private static void fill(Row row, Draft draft, PlaceLookup branches) {
    Stream.of(NAME, ZIP, NOTES).forEach(field -> draft.setText(row, field));
    draft.setText(row, ADDRESS, ADDRESS_2);
    draft.setText(row, CONTACT, PHONE);
    Stream.of(LATITUDE, LONGITUDE, POUNDS, MINUTES)
        .forEach(field -> draft.setNumber(row, field, field.name()));
    RecordCells.setBranch(row, draft, branches);
    HoursColumns.set(row, draft);
    if (row.has(COLD)) {
      draft.set(
          row, COLD, COLD.name(), RecordCells.flagIn(row, COLD, "x|cold", "dry").orElse(null));
    }
  }
}
