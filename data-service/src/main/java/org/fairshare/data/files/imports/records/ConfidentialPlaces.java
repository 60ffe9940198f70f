package org.fairshare.data.files.imports.records;

import static org.fairshare.data.files.imports.records.AgencyColumns.CONFIDENTIAL;
import static org.fairshare.data.files.imports.records.RecordCells.flagIn;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.Confidential;
import org.fairshare.tables.reading.Row;

/** Keeps a list from showing viewers where a confidential agency is, or from erasing that. */
final class ConfidentialPlaces {
  private static final String HOW_TO_MAKE_PUBLIC =
      "If viewers may see its address, turn Confidential off on the agency's own form.";

  private record Hidden(String id, String name, AgencySite site) {}

  private final Map<String, AgencyDetails> stored;
  private final List<Hidden> hidden = new ArrayList<>();

  /** An agency that was deleted while it was confidential must not come back as a public one. */
  ConfidentialPlaces(Map<String, AgencyDetails> stored, Map<String, List<AgencyDetails>> past) {
    this.stored = stored;
    stored.forEach((id, agency) -> hide(id, agency, List.of(agency)));
    past.forEach(
        (id, versions) ->
            hide(id, stored.getOrDefault(id, versions.get(versions.size() - 1)), versions));
  }

  /** Comes after the row's other cells are set. */
  void set(String id, AgencySite site, Row row, Draft draft) {
    Optional<Boolean> flag = flagIn(row, CONFIDENTIAL, "x|confidential", "public");
    AgencyDetails was = stored.get(id);
    if (was == null || !was.confidential()) {
      flag.ifPresent(says -> draft.set(row, CONFIDENTIAL, CONFIDENTIAL.name(), says));
      if (was == null && !draft.valueAt(CONFIDENTIAL.name()).asBoolean()) {
        hideIfTwin(id, site, row, draft);
      }
      return;
    }
    if (flag.equals(Optional.of(false))) {
      row.doubt(
          CONFIDENTIAL,
          "would make " + was.name() + " public, which no file can",
          "It stays confidential. " + HOW_TO_MAKE_PUBLIC);
    }
    // A viewer's export leaves these blank.
    Confidential.FIELDS.stream()
        .filter(path -> CellValues.isBlank(draft.valueAt(path)))
        .forEach(draft::keep);
  }

  /** A new agency with a confidential one's id, name or building would give that away. */
  private void hideIfTwin(String id, AgencySite site, Row row, Draft draft) {
    hidden.stream()
        .filter(place -> place.id.equals(id) || site.resembles(place.site))
        .findFirst()
        .ifPresent(
            twin -> {
              draft.json().put(CONFIDENTIAL.name(), true);
              row.doubt(
                  AgencyColumns.keyOf(row),
                  "may be " + twin.name + ", which is confidential",
                  "It is added as confidential too. " + HOW_TO_MAKE_PUBLIC);
            });
  }

  private void hide(String id, AgencyDetails latest, List<AgencyDetails> versions) {
    if (latest.confidential()) {
      versions.forEach(was -> hidden.add(new Hidden(id, latest.name(), AgencySite.of(was))));
    }
  }
}
