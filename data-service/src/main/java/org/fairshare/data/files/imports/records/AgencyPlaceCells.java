package org.fairshare.data.files.imports.records;

import static org.fairshare.data.files.imports.records.AgencyColumns.COUNTY;
import static org.fairshare.data.files.imports.records.AgencyColumns.LATITUDE;
import static org.fairshare.data.files.imports.records.AgencyColumns.LONGITUDE;
import static org.fairshare.data.files.imports.records.AgencyColumns.STATE;
import static org.fairshare.data.files.imports.records.AgencyColumns.ZIP;

import java.util.List;
import java.util.Optional;
import org.fairshare.atlas.Coordinates;
import org.fairshare.atlas.UsCounty;
import org.fairshare.atlas.ZipCodes;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.agencies.AgencyLocation;
import org.fairshare.domain.scenario.Site;
import org.fairshare.tables.reading.PlaceLookup;
import org.fairshare.tables.reading.Row;

/**
 * Reads where a row's agency is. Lists hold failed geocodings and misspelled counties, and one that
 * another cell makes good is pointed out, but does not cost the row.
 */
final class AgencyPlaceCells {
  /** What a row says; the county is empty unless a cell names it. */
  record Place(AgencyLocation where, Optional<String> county) {}

  private final PlaceLookup ownCounties;
  private final PlaceLookup anyCounty;

  AgencyPlaceCells(ImportJob job, List<Site> counties) {
    ownCounties = job.among(counties, "counties");
    anyCounty = job.amongAllCounties();
  }

  Place read(Row row) {
    AgencyLocation where = new AgencyLocation(coordinatesIn(row), zipIn(row).orElse(null));
    return new Place(where, row.text(COUNTY).isEmpty() ? Optional.empty() : countyIn(row, where));
  }

  private static Optional<Coordinates> coordinatesIn(Row row) {
    Optional<Coordinates> point =
        Coordinates.of(
                row.numberIfAny(LATITUDE).filter(degrees -> Math.abs(degrees) <= 90).orElse(null),
                row.numberIfAny(LONGITUDE).filter(degrees -> Math.abs(degrees) <= 180).orElse(null))
            .or(() -> PositionCells.pairIn(row))
            .filter(given -> given.latitude() != 0 && given.longitude() != 0);
    if (point.isEmpty() && !(row.text(LATITUDE) + row.text(LONGITUDE)).isEmpty()) {
      row.doubt(
          LATITUDE,
          "and its longitude are no usable coordinates",
          "They are left out. The agency is allocated to all the same.");
    }
    return point;
  }

  private static Optional<String> zipIn(Row row) {
    Optional<String> zip = ZipCodes.codeIn(row.text(ZIP));
    if (zip.isEmpty() && !row.text(ZIP).isEmpty()) {
      row.doubt(ZIP, "is not a ZIP code", "It is left out. Write it like 27601.");
    }
    return zip.or(() -> PositionCells.zipInText(row));
  }

  private Optional<String> countyIn(Row row, AgencyLocation where) {
    PlaceLookup lookup =
        ownCounties.matches(row.text(COUNTY), row.text(STATE)).isEmpty() ? anyCounty : ownCounties;
    List<String> named =
        lookup.matches(row.text(COUNTY), row.text(STATE)).stream().map(Site::id).toList();
    Optional<UsCounty> found = named.size() == 1 ? Optional.empty() : where.county();
    if (found.isPresent() && named.isEmpty()) {
      row.doubt(
          COUNTY,
          "is not a known county",
          "The agency counts for %s, %s, where it lies. Correct the cell if that is wrong."
              .formatted(found.get().name(), found.get().state()));
    }
    // Many states have a Washington County, and the agency's position tells which is meant.
    return found.stream()
        .flatMap(today -> where.counties().stream())
        .map(UsCounty::fips)
        .filter(fips -> named.isEmpty() || named.contains(fips))
        .findFirst()
        .or(() -> lookup.read(row, COUNTY).map(Site::id));
  }
}
