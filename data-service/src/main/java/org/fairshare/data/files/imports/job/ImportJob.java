package org.fairshare.data.files.imports.job;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.fairshare.atlas.PlaceIndex;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.places.PlaceKind;
import org.fairshare.domain.scenario.Site;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.ImportTable;
import org.fairshare.tables.reading.PlaceLookup;

/**
 * One file on its way in.
 *
 * @param edit the change to make; empty for a dry run
 */
public record ImportJob(
    String bank,
    ImportTable table,
    Answers answers,
    ImportFindings findings,
    Optional<Edit> edit,
    LastStep lastStep,
    ImportTable.Progress progress,
    Clock clock) {

  /** Tells which of the food bank's places a cell names. The noun is their plural. */
  public PlaceLookup among(List<Site> places, String noun) {
    return new PlaceLookup(new PlaceIndex(places), "the food bank's " + noun, answers);
  }

  public PlaceLookup among(PlaceKind<?, ?> kind) {
    return among(kind.sites(bank), kind.name());
  }

  public PlaceLookup amongAllCounties() {
    return new PlaceLookup(PlaceIndex.unitedStates(), "the counties of the United States", answers);
  }
}
