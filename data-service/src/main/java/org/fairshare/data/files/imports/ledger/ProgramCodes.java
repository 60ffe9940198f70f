package org.fairshare.data.files.imports.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.records.programs.KnownCode;
import org.fairshare.data.records.programs.ProgramDetails;
import org.fairshare.data.records.programs.Programs;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.programs.ProgramKind;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Findings;
import org.fairshare.tables.reading.Row;
import org.jspecify.annotations.Nullable;

/** Tells which program a row's code names, and gathers the programs that the file adds. */
final class ProgramCodes {
  private static final String OPTION = "unknownPrograms";
  private static final Format<ProgramKind> KIND = Format.oneOf(List.of(ProgramKind.values()));
  private static final String FIX =
      "Say how all of them are planned, with "
          + OPTION
          + "=KIND, or how one is, with "
          + Answers.howToSay(Answers.PROGRAM, "CODE", "KIND")
          + ". The kinds are shared, restricted, committed, direct and excluded. For one code, a"
          + " program's id files its rows under that, and skip leaves them out.";

  private final ImportJob job;
  private final Optional<ProgramKind> forAllUnknown;
  private final UnknownParties unknown = new UnknownParties(Answers.PROGRAM, "programs");
  private final List<Program> programs;
  private final Map<String, ProgramDetails> added = new LinkedHashMap<>();

  // Asked of each of millions of rows. No program is the empty text.
  private final Map<String, String> idsByCode = new HashMap<>();
  private final Map<String, Boolean> isProgramByCategory = new HashMap<>();

  ProgramCodes(ImportJob job, List<Program> onRecord) {
    this.job = job;
    forAllUnknown = job.answers().option(OPTION, ProgramKind.class);
    programs = new ArrayList<>(onRecord);
  }

  boolean isSkipped(Row row) {
    String code = row.text(columnOf(row));
    return !code.isEmpty()
        && !idsByCode.containsKey(code)
        && job.answers().meaningOf(Answers.PROGRAM, code).filter(Answers.SKIP::equals).isPresent();
  }

  /** Null for food with no program, or if the row has now been rejected. */
  @Nullable String read(Row row) {
    Field column = columnOf(row);
    String code = row.text(column);
    String id = code.isEmpty() ? code : idsByCode.get(code);
    if (id == null) {
      id = find(row, column, code).orElse(null);
      if (id != null && idsByCode.size() < Findings.MOST_LISTED) {
        idsByCode.put(code, id);
      }
    }
    return id == null || id.isEmpty() ? null : id;
  }

  Map<String, ProgramDetails> added() {
    return added;
  }

  void report() {
    unknown.ask(job.findings(), FIX);
    if (!added.isEmpty()) {
      job.findings()
          .note(
              "New on record: %s (%s). You can change a program's kind at any time."
                  .formatted(
                      Figures.count(added.size(), "program", "programs"),
                      Figures.some(
                          added.values().stream()
                              .map(program -> program.name() + " is " + program.kind())
                              .toList(),
                          10)));
    }
  }

  /** Diapers are no food, whoever gave them. */
  private Field columnOf(Row row) {
    String category = row.text(LedgerColumns.CATEGORY);
    if (isProgramByCategory.size() > Findings.MOST_LISTED) {
      isProgramByCategory.clear();
    }
    return !category.isEmpty()
            && isProgramByCategory.computeIfAbsent(
                category, text -> KnownCode.of(text).filter(KnownCode.NON_FOOD::equals).isPresent())
        ? LedgerColumns.CATEGORY
        : LedgerColumns.PROGRAM;
  }

  private Optional<String> find(Row row, Field column, String code) {
    Optional<String> answer = job.answers().meaningOf(Answers.PROGRAM, code);
    Optional<String> onRecord =
        answer
            .filter(id -> programs.stream().anyMatch(program -> program.id().equals(id)))
            .or(() -> Programs.find(programs, code));
    if (onRecord.isPresent()) {
      return onRecord;
    }
    Optional<ProgramKind> answered = answer.flatMap(KIND.parser());
    Optional<KnownCode> known = KnownCode.of(code);
    if (answered.isEmpty() && known.equals(Optional.of(KnownCode.DONATED))) {
      return Optional.of("");
    }
    Optional<ProgramKind> kind =
        answered.or(() -> known.map(KnownCode::kind)).or(() -> forAllUnknown);
    if (kind.isEmpty()) {
      unknown.meet(code, "");
      row.rejectWithOthers(column, "is not a known program", FIX);
    }
    return kind.flatMap(found -> add(row, column, code, found));
  }

  private Optional<String> add(Row row, Field column, String code, ProgramKind kind) {
    Optional<String> id =
        Programs.ID.parser().apply(code.toLowerCase(Locale.ROOT).replaceAll("[/\\\\,;]+", "-"));
    if (id.isEmpty()) {
      row.reject(
          column,
          "cannot be a program's id",
          "Give one line of 64 characters at most, or leave the column out with "
              + row.howToSkip(column)
              + ".");
    } else if (programs.size() >= Programs.MOST) {
      row.reject(
          column,
          "would be more than the " + Programs.MOST + " programs that a food bank may have",
          "If the column holds no programs, leave it out with " + row.howToSkip(column) + ".");
    } else {
      ProgramDetails details = new ProgramDetails(code, kind, true, null);
      added.put(id.get(), details);
      programs.add(details.under(id.get()));
    }
    return id.filter(added::containsKey);
  }
}
