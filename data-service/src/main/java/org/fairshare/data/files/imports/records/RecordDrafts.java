package org.fairshare.data.files.imports.records;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.ImportFindings;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.files.imports.job.ImportReport.Action;
import org.fairshare.data.files.imports.job.ImportReport.RowChange;
import org.fairshare.data.records.editing.RecordEditor;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Findings.Count;
import org.fairshare.tables.reading.Row;
import org.jspecify.annotations.Nullable;

/**
 * The records of one kind as a file would leave them. Rows set single values on top of what is
 * stored, and each record then passes the same checks as one that is sent as JSON.
 */
final class RecordDrafts<D> {
  private static final int MOST_RECORDS = 50_000;

  /** What to do with the figures of several rows for one record. */
  enum Repeats {
    REFUSE,
    ADD
  }

  /**
   * A sound record, with the first row that names it, and whether it differs from the stored one.
   */
  record Checked<D>(String id, D details, Row row, boolean differs) {}

  private final ImportJob job;
  private final RecordKind<D, ?> kind;
  private final HandEdits handEdits;
  private final boolean addsUp;
  private final Map<String, D> stored = new LinkedHashMap<>();
  private final Map<String, Draft> drafts = new LinkedHashMap<>();

  RecordDrafts(ImportJob job, RecordKind<D, ?> kind, HandEdits handEdits) {
    this.handEdits = handEdits;
    this.job = job;
    this.kind = kind;
    addsUp = job.answers().option(Draft.OPTION, Repeats.class).equals(Optional.of(Repeats.ADD));
    kind.all(job.bank()).forEach(record -> stored.put(record.id(), record.details()));
  }

  Map<String, D> stored() {
    return stored;
  }

  /** Every version of each record that somebody has changed or deleted by hand, by its id. */
  Map<String, List<D>> pastVersions(Class<D> type) {
    Map<String, List<D>> past = new HashMap<>();
    handEdits
        .histories()
        .forEach(
            (id, history) ->
                past.put(
                    id,
                    history.versions().stream()
                        .map(version -> Json.read(version.toString(), type))
                        .toList()));
    past.values().removeIf(List::isEmpty);
    return past;
  }

  boolean touches(String id) {
    return drafts.containsKey(id);
  }

  /** The draft of a record, new or stored, which this row names in this column. */
  Draft of(String id, Row row, Field key) {
    if (drafts.size() >= MOST_RECORDS && !touches(id)) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "A file may hold "
              + Figures.number(MOST_RECORDS)
              + " "
              + kind.name()
              + " at most. Split it.");
    }
    return drafts.computeIfAbsent(
        id,
        unused ->
            new Draft(
                Json.tree(stored.containsKey(id) ? stored.get(id) : Map.of()),
                new Draft.Origin(row, key),
                addsUp));
  }

  /** Checks every draft, and gives those that are sound. */
  List<Checked<D>> check() {
    Sql.forgetEntities();
    List<Checked<D>> sound = new ArrayList<>();
    drafts.forEach(
        (id, draft) ->
            check(id, draft)
                .ifPresentOrElse(
                    details ->
                        sound.add(
                            new Checked<>(
                                id, details, draft.first().row(), report(id, draft, details))),
                    () -> skipOtherRowsOf(draft)));
    handEdits.report(job.findings());
    return sound;
  }

  /** Stores the record if the job has an edit and nothing is wrong. */
  void store(String id, D details, RecordEditor editor) {
    if (job.edit().isPresent() && job.findings().isValid()) {
      Sql.forgetEntities();
      editor.put(job.edit().get(), kind, id, details);
    }
  }

  /** No row is left out without a word. */
  private void skipOtherRowsOf(Draft draft) {
    if (job.findings().skipsBadRows()) {
      for (Row row : draft.rows()) {
        if (!row.isRejected()) {
          job.findings().count(Count.REJECTED, 1);
          row.reject(
              draft.first().field(),
              "is the same record as a bad row",
              "Mend that row, and send both again.");
        }
      }
    }
  }

  private Optional<D> check(String id, Draft draft) {
    if (job.findings().skipsBadRows() && !draft.first().row().isRejected()) {
      draft.forgetRejectedRows();
    }
    draft.addUpParts();
    if (stored.containsKey(id)) {
      handEdits.protect(id, draft);
    } else {
      handEdits.pointOutIfDeleted(id, draft);
    }
    try {
      D details = kind.check(job.bank(), id, Fields.of(draft.json()));
      return draft.first().row().isRejected() ? Optional.empty() : Optional.of(details);
    } catch (InvalidInputException invalid) {
      for (Problem problem : invalid.problems()) {
        // A list comes from one cell.
        String path = problem.field().replaceFirst("\\[.*", "");
        Draft.Origin origin = draft.originOf(path);
        boolean namesItsColumn =
            draft.origins().containsKey(problem.field()) || problem.field().equals("id");
        job.findings().count(Count.REJECTED, origin.row().isRejected() ? 0 : 1);
        origin
            .row()
            .reject(
                origin.field(),
                (namesItsColumn ? "" : "cannot be stored: " + problem.field() + " ")
                    + problem.message(),
                problem.fix());
      }
      return Optional.empty();
    }
  }

  /** Counts and lists what would happen to the record. False if nothing would. */
  private boolean report(String id, Draft draft, D details) {
    D before = stored.get(id);
    ImportFindings findings = job.findings();
    if (before == null) {
      findings.count(Count.ADDED, 1);
      findings.change(
          new RowChange(
              Action.ADD,
              draft.first().row().number(),
              id,
              nameOf(details),
              null,
              null,
              valuesIn(Json.tree(details), "").collect(Collectors.joining(", "))));
      return true;
    }
    findings.count(before.equals(details) ? Count.UNCHANGED : Count.CHANGED, 1);
    JsonNode was = Json.tree(before);
    JsonNode is = Json.tree(details);
    draft
        .origins()
        .forEach(
            (path, origin) -> {
              if (!Draft.valueAt(was, path).equals(Draft.valueAt(is, path))) {
                findings.change(
                    new RowChange(
                        Action.CHANGE,
                        origin.row().number(),
                        id,
                        nameOf(details),
                        origin.row().headerOf(origin.field()),
                        textAt(was, path),
                        textAt(is, path)));
              }
            });
    return !before.equals(details);
  }

  private static @Nullable String nameOf(Object details) {
    return textAt(Json.tree(details), "name");
  }

  /** Each value after its name, as in "capacity dry 900". */
  private static Stream<String> valuesIn(JsonNode json, String name) {
    return json.isObject()
        ? json.propertyStream()
            .flatMap(field -> valuesIn(field.getValue(), name + field.getKey() + " "))
        : Stream.of(name + CellValues.textOf(json));
  }

  private static @Nullable String textAt(JsonNode json, String path) {
    JsonNode value = Draft.valueAt(json, path);
    return value.isMissingNode() ? null : CellValues.textOf(value);
  }
}
