package org.fairshare.data.files.imports.records;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.distances.DistanceDetails;
import org.fairshare.data.records.distances.Distances;
import org.fairshare.data.records.places.Places;
import org.fairshare.domain.scenario.Site;
import org.fairshare.tables.reading.Crosstab;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.PlaceLookup;

@Singleton
class DistanceImport extends RecordImport<DistanceDetails> {
  private static final RecordColumns COLUMNS = new RecordColumns(DistanceDetails.class);
  private static final Field FROM = COLUMNS.named("from");
  private static final Field TO = COLUMNS.named("to");
  private static final Field MILES = COLUMNS.named("miles");

  private final Places places;

  DistanceImport(Distances distances, Places places) {
    super(distances);
    this.places = places;
  }

  @Override
  public Layout layout() {
    return new Layout(
            List.of(FROM, TO, MILES),
            List.of(UnitColumn.UNIT),
            List.of(List.of(FROM), List.of(TO), List.of(MILES)))
        .withConstants(FROM, TO)
        .withCrosstabs(Crosstab.matrix(FROM, TO, MILES));
  }

  @Override
  void read(ImportJob job, RecordDrafts<DistanceDetails> drafts) throws IOException {
    Map<Field, PlaceLookup> lookups = Map.of(FROM, lookupFor(FROM, job), TO, lookupFor(TO, job));
    Map<List<String>, String> idsByRoute = new HashMap<>();
    drafts
        .stored()
        .forEach((id, distance) -> idsByRoute.put(List.of(distance.from(), distance.to()), id));
    job.table()
        .forEachRow(
            row -> {
              Stream.of(FROM, TO, MILES).forEach(row::require);
              List<String> route =
                  Stream.of(FROM, TO)
                      .flatMap(end -> requireNonNull(lookups.get(end)).read(row, end).stream())
                      .map(Site::id)
                      .toList();
              if (route.size() == 2
                  && route.get(0).equals(route.get(1))
                  && row.numberIfAny(MILES).equals(Optional.of(0.0))) {
                // The diagonal of a matrix.
                row.leaveOut(MILES);
              } else if (route.size() == 2) {
                Draft draft =
                    drafts.of(
                        idsByRoute.computeIfAbsent(route, unused -> UUID.randomUUID().toString()),
                        row,
                        FROM);
                draft.set(row, FROM, FROM.name(), route.get(0));
                draft.set(row, TO, TO.name(), route.get(1));
                draft.setNumber(row, MILES, MILES.name());
              }
            });
  }

  /**
   * A branch often has the name of a county. If a column's other names are all of branches, or none
   * is, then that name is read like them.
   */
  private PlaceLookup lookupFor(Field end, ImportJob job) throws IOException {
    List<Site> all = places.all(job.bank());
    Set<Site> branches = Set.copyOf(places.branches().sites(job.bank()));
    PlaceLookup any = job.among(all, "places");
    Set<Boolean> areBranches =
        job.table().textsOf(end).stream()
            .map(text -> any.matches(text, ""))
            .filter(fitting -> fitting.size() == 1)
            .map(fitting -> branches.contains(fitting.get(0)))
            .collect(Collectors.toSet());
    return areBranches.size() == 1
        ? job.among(
            all.stream().filter(place -> areBranches.contains(branches.contains(place))).toList(),
            "places")
        : any;
  }
}
