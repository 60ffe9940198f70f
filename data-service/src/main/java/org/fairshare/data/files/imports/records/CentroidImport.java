package org.fairshare.data.files.imports.records;

import static org.fairshare.tables.reading.Columns.COUNTY_NAME;
import static org.fairshare.tables.reading.Columns.FIPS;
import static org.fairshare.tables.reading.Columns.ID;
import static org.fairshare.tables.reading.Columns.LATITUDE;
import static org.fairshare.tables.reading.Columns.LONGITUDE;
import static org.fairshare.tables.reading.Columns.STATE;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.places.Counties;
import org.fairshare.data.records.places.CountyDetails;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.Row;

/** The Census gazetteer, or any list of counties' coordinates. */
@Singleton
class CentroidImport extends NationalImport {
  CentroidImport(Counties counties) {
    super(counties);
  }

  @Override
  public String name() {
    return "centroids";
  }

  @Override
  public Layout layout() {
    return new Layout(
        List.of(FIPS, LATITUDE, LONGITUDE),
        List.of(ID, COUNTY_NAME, STATE, STATE_FIPS),
        List.of(KEYS, List.of(LATITUDE), List.of(LONGITUDE)));
  }

  @Override
  void read(ImportJob job, RecordDrafts<CountyDetails> drafts) throws IOException {
    readOwnCounties(job, drafts, CentroidImport::take);
  }

  private static boolean take(Row row, Supplier<Draft> county) {
    return !(row.text(LATITUDE).isEmpty() && row.text(LONGITUDE).isEmpty())
        && PlaceRows.setCoordinates(row, county.get());
  }
}
