package org.fairshare.data.files.imports.records;

import static org.fairshare.data.files.imports.records.AgencyColumns.ADDRESS;
import static org.fairshare.data.files.imports.records.AgencyColumns.LATITUDE;
import static org.fairshare.data.files.imports.records.AgencyColumns.LONGITUDE;
import static org.fairshare.data.files.imports.records.AgencyColumns.ZIP;
import static org.fairshare.tables.reading.Field.Type.TEXT;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private static final RecordColumns ALL = new RecordColumns(DonorDetails.class);
  private static final RecordColumns PLAIN =
      new RecordColumns(DonorDetails.class, "branch", "zip", "latitude", "longitude", "active");
  private static final Field NAME = ALL.named("name");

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
        ALL.after(ID),
        HoursColumns.after(
            RecordColumns.ADDRESS_2,
            RecordColumns.PHONE,
            ActiveColumns.INACTIVE,
            PositionCells.PAIR,
            UnitColumn.UNIT),
        List.of(List.of(ID, NAME)));
  }

  @Override
  void read(ImportJob job, RecordDrafts<DonorDetails> drafts) throws IOException {
    PlaceLookup lookup = job.among(branches);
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
    PLAIN.fill(row, draft);
    RecordCells.setBranch(row, draft, branches);
    ActiveColumns.set(row, draft);
    if (!PositionCells.setPair(row, draft)) {
      draft.setNumber(row, LATITUDE, LATITUDE.name());
      draft.setNumber(row, LONGITUDE, LONGITUDE.name());
    }
    PositionCells.zipInText(row)
        .filter(zip -> row.text(ZIP).isEmpty())
        .ifPresentOrElse(
            zip -> draft.set(row, ADDRESS, ZIP.name(), zip), () -> draft.setText(row, ZIP));
  }
}
