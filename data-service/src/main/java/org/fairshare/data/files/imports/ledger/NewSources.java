package org.fairshare.data.files.imports.ledger;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.agencies.MadeUpIds;
import org.fairshare.data.records.places.Places;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.ScenarioReader;
import org.fairshare.domain.scenario.Site;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.fairshare.tables.reading.PlaceLookup;
import org.fairshare.tables.reading.Row;

/** The sources that a user has asked to add for a file's unknown donors. */
final class NewSources {
  private final ImportJob job;
  private final PlaceLookup branches;
  private final Optional<Site> home;
  private final int onRecord;
  private final MadeUpIds madeUpIds;
  private final Set<String> placeIds = new HashSet<>();
  private final Set<String> addedIds = new HashSet<>();
  private final List<Site> added = new ArrayList<>();

  NewSources(ImportJob job, Places places, PlaceLookup branches) {
    this.job = job;
    this.branches = branches;
    home =
        Stream.of(places.branches(), places.counties())
            .flatMap(kind -> kind.sites(job.bank()).stream())
            .filter(site -> site.latitude() != null)
            .findFirst();
    onRecord = places.sources().sites(job.bank()).size();
    places.all(job.bank()).forEach(place -> placeIds.add(place.id()));
    madeUpIds = new MadeUpIds(placeIds);
  }

  /**
   * Returns the new id, which is the donor's number if that will do. A month cannot be planned with
   * a source that is nowhere, so it lies where its food arrived until someone places it.
   */
  String add(Row row, String number, String name) {
    String id =
        Format.ID.parser().apply(number).filter(placeIds::add).orElseGet(() -> madeUp(name));
    Optional<Site> at =
        branches.matches(row.text(LedgerColumns.BRANCH), "").stream()
            .filter(site -> site.latitude() != null)
            .findFirst()
            .or(() -> home);
    addedIds.add(id);
    added.add(
        new Site(
            id, name, at.map(Site::latitude).orElse(null), at.map(Site::longitude).orElse(null)));
    if (onRecord + added.size() > ScenarioReader.MOST_SOURCES) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "A plan can have "
              + ScenarioReader.MOST_SOURCES
              + " sources at most, and this file has more donors. Add only the largest, and give"
              + " the others one source or county.");
    }
    return id;
  }

  boolean has(String id) {
    return addedIds.contains(id);
  }

  List<Site> all() {
    return added;
  }

  void note() {
    if (!added.isEmpty()) {
      job.findings()
          .note(
              "New on record: "
                  + Figures.count(added.size(), "source", "sources")
                  + " ("
                  + Figures.some(added.stream().map(Site::name).toList(), 10)
                  + "). A new source lies at your own branch, so its food costs nothing to"
                  + " collect until you give it its position.");
    }
  }

  private String madeUp(String name) {
    return Stream.generate(() -> madeUpIds.next(name))
        .filter(placeIds::add)
        .findFirst()
        .orElseThrow();
  }
}
