package org.fairshare.data.files.imports.records;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.atlas.Coordinates;
import org.fairshare.atlas.CountyLocator;
import org.fairshare.atlas.UsAtlas;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.places.CountyVicinity;
import org.fairshare.data.records.places.PlaceDetails;
import org.fairshare.data.records.places.PlaceKind;
import org.fairshare.data.records.places.Places;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.Site;
import org.fairshare.tables.reading.Columns;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.PlaceLookup;
import org.fairshare.tables.reading.Row;

/** The cells that the rows of counties, branches and sources share. */
final class PlaceRows {

  private final Map<String, String> ownIdsByLowerCase = new HashMap<>();
  private final Set<String> ownIds = new HashSet<>();
  private final Set<String> otherIds;
  private final PlaceLookup ownCounties;
  private final PlaceLookup anyCounty;

  PlaceRows(ImportJob job, PlaceKind<?, ?> kind, Places places) {

    kind.sites(job.bank()).forEach(site -> ownIds.add(site.id()));
    ownIds.forEach(id -> ownIdsByLowerCase.put(id.toLowerCase(Locale.ROOT), id));
    otherIds =
        places.all(job.bank()).stream()
            .map(Site::id)
            .filter(id -> !ownIds.contains(id))
            .collect(Collectors.toSet());
    ownCounties = job.among(places.counties());
    anyCounty = job.amongAllCounties();
  }

  /** An id that differs from a known one only in letter case means that one. */
  Optional<String> id(Row row) {
    String text = row.text(Columns.ID);
    if (row.require(Columns.ID) && Format.ID.parser().apply(text).isEmpty()) {
      row.reject(Columns.ID, "is not a valid id", Format.ID.advice());
    } else if (row.holdsOnly(Columns.ID) && !ownIds.contains(text)) {
      row.reject(
          Columns.ID, "stands alone, like a remark", "Delete the row, or give the place a name.");
    }
    if (row.isRejected()) {
      return Optional.empty();
    }
    return free(
        row,
        Columns.ID,
        ownIds.contains(text)
            ? text
            : ownIdsByLowerCase.computeIfAbsent(text.toLowerCase(Locale.ROOT), unused -> text));
  }

  Optional<String> free(Row row, Field field, String id) {
    if (otherIds.contains(id)) {
      row.reject(
          field,
          "is the id of another kind of place",
          "Give each county, branch and source an id of its own.");
      return Optional.empty();
    }
    return Optional.of(id);
  }

  /** One of the food bank's counties if that fits, else any in the country. */
  Optional<Site> county(Row row, Field field) {
    boolean isOwn = !ownCounties.matches(row.text(field), row.text(Columns.STATE)).isEmpty();
    return (isOwn ? ownCounties : anyCounty).read(row, field);
  }

  /** Sets the name and the place of a branch or source. Coordinates win over a county. */
  void nameAndLocate(Row row, Draft draft) {
    if (!row.text(Columns.NAME).isEmpty()) {
      draft.set(row, Columns.NAME, "name", row.text(Columns.NAME));
    }
    if (!setCoordinates(row, draft)) {
      county(row, Columns.COUNTY)
          .ifPresent(
              county -> {
                draft.set(row, Columns.COUNTY, "latitude", county.latitude());
                draft.set(row, Columns.COUNTY, "longitude", county.longitude());
              });
    }
  }

  /** False if the row gives none, which leaves the stored ones alone. */
  static boolean setCoordinates(Row row, Draft draft) {
    if (PositionCells.setPair(row, draft)) {
      return true;
    }
    boolean given = !row.text(Columns.LATITUDE).isEmpty() || !row.text(Columns.LONGITUDE).isEmpty();
    if (given && row.require(Columns.LATITUDE) && row.require(Columns.LONGITUDE)) {
      draft.setNumber(row, Columns.LATITUDE, "latitude");
      draft.setNumber(row, Columns.LONGITUDE, "longitude");
      doubtAnotherState(row);
    }
    return given;
  }

  private static void doubtAnotherState(Row row) {
    UsAtlas.state(row.text(Columns.STATE))
        .flatMap(
            state ->
                Coordinates.of(
                        row.numberIfAny(Columns.LATITUDE).orElse(null),
                        row.numberIfAny(Columns.LONGITUDE).orElse(null))
                    .flatMap(CountyLocator::countyAt)
                    .filter(county -> !county.state().equals(state)))
        .ifPresent(
            county ->
                row.doubt(
                    Columns.STATE,
                    "is not the state of the row's coordinates, which lie in "
                        + county.name()
                        + ", "
                        + county.state(),
                    "Check both."));
  }

  /**
   * Holds the places that a file adds or changes against the food bank's counties, or if it has
   * none, against each other.
   */
  static <D extends PlaceDetails> void doubtPositions(
      List<RecordDrafts.Checked<D>> records, PlaceKind<D, ?> kind, List<Site> counties) {
    CountyVicinity home =
        new CountyVicinity(
            counties.isEmpty()
                ? records.stream().map(place -> place.details().site(place.id())).toList()
                : counties);
    for (RecordDrafts.Checked<D> place : records) {
      Row row = place.row();
      home.doubtAbout(place.details().site(place.id()), kind.mayBeFar())
          .filter(doubt -> place.differs())
          .ifPresent(
              doubt ->
                  row.doubt(
                      Stream.of(Columns.ID, Columns.FIPS)
                          .filter(row::has)
                          .findFirst()
                          .orElse(Columns.COUNTY),
                      doubt.message(),
                      doubt.fix()));
    }
  }
}
