package org.fairshare.data.files.imports.records;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.data.records.editing.EditHistory;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Problem;
import org.fairshare.tables.reading.Findings;

/**
 * Keeps a file from undoing what people have set, by a three-way merge. A cell that is blank, or
 * still holds what a person has replaced, is no news. Any other value is, and wins.
 */
final class HandEdits {
  private static final int MOST_NAMED = 10;

  private final Map<String, EditHistory> histories;
  private final List<String> kept = new ArrayList<>();

  HandEdits(Map<String, EditHistory> histories) {
    this.histories = histories;
  }

  Map<String, EditHistory> histories() {
    return histories;
  }

  void protect(String id, Draft draft) {
    EditHistory history = histories.get(id);
    if (history != null) {
      for (String path : List.copyOf(draft.origins().keySet())) {
        if (draft.storedAt(path).isArray() || draft.valueAt(path).isArray()) {
          mergeList(id, draft, path, history);
        } else if (!CellValues.areSame(path, draft.storedAt(path), draft.valueAt(path))) {
          history.handEditOf(path).ifPresent(edit -> merge(id, draft, path, edit));
        }
      }
    }
  }

  /** For a record that is not stored. */
  void pointOutIfDeleted(String id, Draft draft) {
    EditHistory history = histories.get(id);
    if (history != null && !history.versions().isEmpty()) {
      draft
          .first()
          .row()
          .doubt(
              draft.first().field(),
              "was deleted by hand, and comes back with this file",
              "If it should stay away, take its row out of the file, or close it instead.");
    }
  }

  void report(Findings findings) {
    if (!kept.isEmpty()) {
      findings.note(
          "Kept as set by hand, since the file is blank there or still has the old value: "
              + Figures.some(kept, MOST_NAMED)
              + ".");
    }
  }

  /** Each id that a person has added or taken out stays so, whatever becomes of the others. */
  private void mergeList(String id, Draft draft, String path, EditHistory history) {
    Set<String> stored = CellValues.idsIn(draft.storedAt(path));
    Set<String> offered = CellValues.idsIn(draft.valueAt(path));
    for (String item : Stream.concat(stored.stream(), offered.stream()).toList()) {
      if (stored.contains(item) != offered.contains(item)
          && history.handEditOf(path + "." + item).isPresent()) {
        kept.add(item + " among the " + path + " of " + draft.storedAt("name").asText(id));
        if (!offered.remove(item)) {
          offered.add(item);
        }
      }
    }
    draft.amend(path, offered);
  }

  private void merge(String id, Draft draft, String path, EditHistory.HandEdit edit) {
    Draft.Origin cell = draft.originOf(path);
    JsonNode offered = draft.valueAt(path);
    JsonNode stored = draft.storedAt(path);
    boolean isOldNews =
        CellValues.isBlank(offered)
            || edit.replaced().stream().anyMatch(old -> CellValues.areSame(path, old, offered));
    // A list that says to hide a place is always heeded.
    if (isOldNews && !path.equals(AgencyColumns.CONFIDENTIAL.name())) {
      kept.add(cell.row().headerOf(cell.field()) + " of " + draft.storedAt("name").asText(id));
      draft.keep(path);
    } else if (!CellValues.isBlank(stored)) {
      cell.row()
          .doubt(
              cell.field(),
              "replaces \"%s\", which %s entered"
                  .formatted(Problem.shortened(CellValues.textOf(stored)), edit.author()),
              "If that value was right, correct the file.");
    }
  }
}
