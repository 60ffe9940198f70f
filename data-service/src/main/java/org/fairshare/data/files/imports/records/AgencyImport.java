package org.fairshare.data.files.imports.records;

import static org.fairshare.data.files.imports.records.AgencyColumns.ADDRESS;
import static org.fairshare.data.files.imports.records.AgencyColumns.COUNTY;
import static org.fairshare.data.files.imports.records.AgencyColumns.NAME;
import static org.fairshare.data.files.imports.records.AgencyColumns.RECEIVES;
import static org.fairshare.data.files.imports.records.AgencyColumns.ZIP;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.atlas.UsCounty;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.AgencyLocation;
import org.fairshare.data.records.agencies.Receives;
import org.fairshare.data.records.places.Places;
import org.fairshare.data.records.programs.Programs;
import org.fairshare.domain.deliveries.PostBox;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.PlaceLookup;
import org.fairshare.tables.reading.Row;
import org.jspecify.annotations.Nullable;

@Singleton
class AgencyImport extends RecordImport<AgencyDetails> {
  private static final RecordColumns PLAIN =
      new RecordColumns(
          AgencyDetails.class,
          "name",
          "county",
          "zip",
          "latitude",
          "longitude",
          "receives",
          "hours",
          "branch",
          "active",
          "confidential",
          "programs");

  private final Agencies agencies;
  private final Places places;
  private final Programs programs;

  AgencyImport(Agencies agencies, Places places, Programs programs) {
    super(agencies);
    this.agencies = agencies;
    this.places = places;
    this.programs = programs;
  }

  @Override
  public Layout layout() {
    return AgencyColumns.LAYOUT;
  }

  @Override
  public Layout layoutFor(String bank) {
    return new AgreementColumns(programs.of(bank)).addTo(layout());
  }

  /** A ledger too often has a column named "Type" or "Agency Type". */
  @Override
  public Layout tellingLayout() {
    Layout all = layout();
    return new Layout(
        all.template().stream().filter(field -> !field.equals(AgencyColumns.TYPE)).toList(),
        all.others(),
        all.required());
  }

  @Override
  void read(ImportJob job, RecordDrafts<AgencyDetails> drafts) throws IOException {
    AgencyPlaceCells placeCells = new AgencyPlaceCells(job, places.counties().sites(job.bank()));
    Map<String, List<AgencyDetails>> past = drafts.pastVersions(AgencyDetails.class);
    AgencyIdentities identities = new AgencyIdentities(job, agencies.all(job.bank()), past);
    ConfidentialPlaces confidential = new ConfidentialPlaces(drafts.stored(), past);
    PlaceLookup branches = job.among(places.branches());
    AgreementColumns agreements = new AgreementColumns(programs.of(job.bank()));
    Set<String> allIds = new HashSet<>(drafts.stored().keySet());
    job.table()
        .forEachRow(
            row -> {
              AgencyPlaceCells.Place place = placeCells.read(row);
              AgencySite site = AgencySite.of(row, place);
              Optional<String> id = identities.of(row, site);
              if (id.isPresent()) {
                allIds.add(id.get());
                agencies.requireRoom(allIds.size(), Agencies.MOST);
                Draft draft = drafts.of(id.get(), row, AgencyColumns.keyOf(row));
                describe(row, draft);
                locate(row, draft, place, Optional.ofNullable(drafts.stored().get(id.get())));
                setDeliveries(row, draft, branches);
                agreements.set(row, draft);
                confidential.set(id.get(), site, row, draft);
              }
            });
  }

  @Override
  void review(ImportJob job, List<RecordDrafts.Checked<AgencyDetails>> records) {
    new AgencyListReview(job, places.counties(), editor).review(records);
  }

  @Override
  void finish(
      ImportJob job,
      RecordDrafts<AgencyDetails> drafts,
      List<RecordDrafts.Checked<AgencyDetails>> records) {
    MissingAgencies missing = new MissingAgencies(job, drafts);
    missing.closeChosen(editor);
    missing.report(records);
  }

  private static void describe(Row row, Draft draft) {
    if (!row.text(NAME).isEmpty()) {
      draft.setText(row, NAME);
    }
    PLAIN.fill(row, draft);
    ActiveColumns.set(row, draft);
  }

  /** A county that was corrected by hand stays, for as long as the agency does not move. */
  private static void locate(
      Row row, Draft draft, AgencyPlaceCells.Place place, Optional<AgencyDetails> stored) {

    if (PostBox.isAllOf(draft.json().path(ADDRESS.name()).asText()) && row.has(ADDRESS)) {
      row.doubt(ADDRESS, "is a post-office box", "Give the street, so that a driver can find it.");
    }

    AgencyLocation where = place.where();
    if (row.has(ZIP) || where.zip() != null) {
      draft.set(row, row.has(ZIP) || !row.has(ADDRESS) ? ZIP : ADDRESS, ZIP.name(), where.zip());
    }
    where.given().ifPresent(point -> PositionCells.set(row, draft, point));
    place
        .county()
        .or(
            () ->
                stored
                    .filter(was -> hasMoved(AgencyLocation.of(was), where))
                    .flatMap(was -> where.county())
                    .map(UsCounty::fips))
        .ifPresent(county -> draft.set(row, COUNTY, COUNTY.name(), county));
  }

  private static boolean hasMoved(AgencyLocation was, AgencyLocation is) {
    return is.given().isPresent()
        ? !is.given().equals(was.given())
        : was.given().isEmpty() && !Objects.equals(is.zip(), was.zip());
  }

  private static void setDeliveries(Row row, Draft draft, PlaceLookup branches) {
    if (row.has(RECEIVES)) {
      draft.set(row, RECEIVES, RECEIVES.name(), receivesIn(row));
    }

    HoursColumns.set(row, draft);

    RecordCells.setBranch(row, draft, branches);
  }

  /** A word that is neither is passed on, for the record's own check to refuse. */
  private static @Nullable String receivesIn(Row row) {
    String key = PlaceNames.key(row.text(RECEIVES));
    if (key.matches("deliver(y|ed|ies)?|del")) {
      return Receives.DELIVERY.toString();
    }
    if (key.matches("(agency)?pick(s|ed)?up|pu|willcall")) {
      return Receives.PICKUP.toString();
    }
    return key.isEmpty() ? null : row.text(RECEIVES);
  }
}
