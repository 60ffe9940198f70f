package org.fairshare.data.files.imports.records;

import static java.util.stream.Collectors.toSet;
import static org.fairshare.data.files.imports.records.AgencyColumns.ADDRESS;
import static org.fairshare.data.files.imports.records.AgencyColumns.ID;
import static org.fairshare.data.files.imports.records.AgencyColumns.NAME;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.AgencyIndex;
import org.fairshare.data.records.agencies.MadeUpIds;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.domain.input.Format;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Row;

/**
 * Tells which agency a row of a list is: by its id, or where it has none, by its name and place.
 */
final class AgencyIdentities {
  private record Named(String id, String name) {}

  private final ImportJob job;
  private final AgencyIndex stored;
  private final MadeUpIds newIds;
  private final Namesakes namesakes;
  private final Set<String> idsInTheList;
  private final Map<String, Named> addedByIdKey = new HashMap<>();

  /** The agencies that an earlier list with no ids brought, and that this list has not met. */
  private final Set<String> unnumbered = new HashSet<>();

  private final Map<String, String> numbered = new HashMap<>();

  AgencyIdentities(
      ImportJob job, List<Stored<AgencyDetails>> agencies, Map<String, List<AgencyDetails>> past)
      throws IOException {
    this.job = job;
    stored = new AgencyIndex(agencies);
    newIds = new MadeUpIds(agencies.stream().map(Stored::id).toList());
    idsInTheList = job.table().textsOf(ID);
    namesakes =
        new Namesakes(
            job.table().textsOf(ADDRESS).stream()
                .map(text -> StreetAddress.parse(text).door())
                .collect(toSet()));
    for (Stored<AgencyDetails> agency : agencies) {
      know(agency.id(), agency.details());
      past.getOrDefault(agency.id(), List.of()).forEach(was -> know(agency.id(), was));
    }
  }

  /** Empty if the row has now been rejected. */
  Optional<String> of(Row row, AgencySite site) {
    if (!row.has(ID)) {
      return row.require(NAME) && !isRemark(row, NAME)
          ? Optional.of(byName(row, site))
          : Optional.empty();
    }
    String text = row.require(ID) ? row.serial(ID) : "";
    Optional<String> known = withId(text, site.name());
    if (known.isPresent()) {
      return known;
    }
    if (Format.ID.parser().apply(text).isEmpty()) {
      row.reject(ID, "is not a valid id", Format.ID.advice());
    }
    if (row.isRejected(ID) || isRemark(row, ID)) {
      return Optional.empty();
    }
    Optional<String> older = onceUnnumbered(text, site);
    if (older.isEmpty()) {
      addedByIdKey.putIfAbsent(AgencyIndex.keyOf(text), new Named(text, site.name()));
    }
    return older.or(() -> Optional.of(text));
  }

  private void know(String id, AgencyDetails agency) {
    namesakes.know(id, AgencySite.of(agency));
    if (MadeUpIds.isOf(agency.name(), id) && !idsInTheList.contains(id)) {
      unnumbered.add(id);
    }
  }

  /** Some systems' ids differ only in letter case, so a list that has both may mean two. */
  private Optional<String> withId(String text, String name) {
    List<Stored<AgencyDetails>> same = stored.withId(text);
    return (same.size() == 1
            ? Optional.of(
                new Named(same.get(0).id(), AgencySite.keyOf(same.get(0).details().name())))
            : Optional.ofNullable(addedByIdKey.get(AgencyIndex.keyOf(text))))
        .filter(
            known ->
                known.id.equals(text)
                    || !idsInTheList.contains(known.id)
                    || name.isEmpty()
                    || name.equals(known.name))
        .map(Named::id);
  }

  /** The ledger's entries name such an agency by its made-up id, so it keeps that. */
  private Optional<String> onceUnnumbered(String text, AgencySite site) {
    Optional<String> id =
        Optional.ofNullable(numbered.get(text))
            .or(() -> job.answers().meaningOf(Answers.AGENCY, text).filter(unnumbered::contains))
            .or(() -> namesakes.find(site, unnumbered::contains));
    id.ifPresent(
        older -> {
          unnumbered.remove(older);
          numbered.put(text, older);
          job.answers().learn(Answers.AGENCY, text, older);
          job.findings()
              .note(
                  "Agencies from an earlier list with no ids were known again by name and place."
                      + " They keep their ids, and ledgers can name them by this list's too.");
        });
    return id;
  }

  private String byName(Row row, AgencySite site) {
    job.findings()
        .note(
            "The file has no ids, so its agencies are known by their name and place. With the ids"
                + " of your own system, ledgers can name them by number, and a move or a new name"
                + " makes no second agency.");
    String id = namesakes.find(site, any -> true).orElseGet(() -> newIds.next(row.text(NAME)));
    namesakes.list(id, site);
    return id;
  }

  private static boolean isRemark(Row row, Field key) {
    if (row.holdsOnly(key)) {
      row.reject(key, "stands alone, like a remark", "Delete the row, or fill in its other cells.");
    }
    return row.isRejected(key);
  }
}
