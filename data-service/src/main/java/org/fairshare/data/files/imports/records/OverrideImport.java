package org.fairshare.data.files.imports.records;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.FOOD_TYPE;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.YEAR;
import static org.fairshare.tables.reading.Field.Type.TEXT;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.files.imports.ledger.EntryDates;
import org.fairshare.data.files.imports.ledger.LedgerColumns;
import org.fairshare.data.files.imports.ledger.Vocabulary;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.AgencyIndex;
import org.fairshare.data.records.agencies.OverrideDetails;
import org.fairshare.data.records.agencies.OverrideKind;
import org.fairshare.data.records.agencies.Overrides;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.programs.Programs;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.programs.Program;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.Row;
import org.jspecify.annotations.Nullable;

/**
 * Floors, fixed pounds, restarts and commitments. A row changes the stored one that has the same
 * subject.
 */
@Singleton
class OverrideImport extends RecordImport<OverrideDetails> {
  private record Subject(
      String agency,
      OverrideKind kind,
      @Nullable FoodType foodType,
      @Nullable YearMonth month,
      @Nullable String program) {}

  private static final Field AGENCY = LedgerColumns.AGENCY.alsoKnownAs("no|number id");
  private static final Field AGENCY_NAME = LedgerColumns.AGENCY_NAME.alsoKnownAs("name");
  private static final Field KIND = Field.of("kind", "Kind", TEXT, "override(kind|type)? rule");
  private static final Field MONTH =
      LedgerColumns.MONTH.alsoKnownAs("(for|from|start|effective)month");
  private static final Field POUNDS =
      LedgerColumns.POUNDS.alsoKnownAs("(minimum|min|floor|fixed)(pounds|lbs?)");

  /** A column named "Notes" is seldom meant for the agency, whose statement prints the reason. */
  private static final Field REASON = Field.of("reason", "Reason", TEXT, "why|explanation");

  private static final Field PROGRAM = LedgerColumns.PROGRAM;

  private final Overrides overrides;
  private final Programs programs;
  private final Agencies agencies;
  private final Settings settings;

  OverrideImport(Overrides overrides, Agencies agencies, Settings settings, Programs programs) {
    super(overrides);
    this.overrides = overrides;
    this.agencies = agencies;
    this.settings = settings;
    this.programs = programs;
  }

  @Override
  public Layout layout() {
    return new Layout(
            List.of(AGENCY, KIND, FOOD_TYPE, MONTH, POUNDS, REASON, PROGRAM),
            List.of(AGENCY_NAME, YEAR, UnitColumn.UNIT),
            List.of(List.of(AGENCY, AGENCY_NAME), List.of(KIND)))
        .withConstants(KIND, FOOD_TYPE, MONTH, REASON, PROGRAM);
  }

  @Override
  void read(ImportJob job, RecordDrafts<OverrideDetails> drafts) throws IOException {
    Map<Subject, String> ids = new HashMap<>();
    drafts
        .stored()
        .forEach(
            (id, was) ->
                ids.put(
                    new Subject(
                        was.agency(), was.kind(), was.foodType(), was.month(), was.program()),
                    id));
    Subjects subjects = new Subjects(job);
    job.table()
        .forEachRow(
            row ->
                subjects
                    .of(row)
                    .ifPresent(
                        subject -> {
                          String id =
                              ids.computeIfAbsent(subject, unused -> UUID.randomUUID().toString());
                          overrides.requireRoom(ids.size(), Overrides.MOST);
                          fill(row, drafts.of(id, row, agencyColumnOf(row)), subject);
                        }));
  }

  @Override
  void review(ImportJob job, List<RecordDrafts.Checked<OverrideDetails>> records) {
    Map<String, AgencyDetails> byId =
        agencies.all(job.bank()).stream().collect(toMap(Stored::id, Stored::details));
    for (RecordDrafts.Checked<OverrideDetails> record : records) {
      AgencyDetails agency = requireNonNull(byId.get(record.details().agency()));
      for (Problem doubt : Overrides.doubtsAbout(record.details(), agency)) {
        Field column = doubt.field().equals(POUNDS.name()) ? POUNDS : agencyColumnOf(record.row());
        record.row().doubt(column, doubt.message(), doubt.fix());
      }
    }
  }

  private static void fill(Row row, Draft draft, Subject subject) {
    draft.set(row, agencyColumnOf(row), AGENCY.name(), subject.agency());
    draft.set(row, KIND, KIND.name(), subject.kind());
    draft.set(row, FOOD_TYPE, FOOD_TYPE.name(), subject.foodType());
    draft.set(row, MONTH, MONTH.name(), subject.month());
    draft.setNumber(row, POUNDS, POUNDS.name());
    draft.setText(row, REASON);
    draft.set(row, PROGRAM, PROGRAM.name(), subject.program());
  }

  private static Field agencyColumnOf(Row row) {
    return RecordCells.agencyColumnOf(row, AGENCY, AGENCY_NAME);
  }

  private static Optional<OverrideKind> kindIn(Row row) {
    String key = row.require(KIND) ? PlaceNames.key(row.text(KIND)) : "";
    if (key.matches("floor|min(imum)?|atleast")) {
      return Optional.of(OverrideKind.FLOOR);
    }
    if (key.matches("fix(ed)?(pounds)?|exact(ly)?")) {
      return Optional.of(OverrideKind.FIXED);
    }
    if (key.matches("restart(ed)?|startagain")) {
      return Optional.of(OverrideKind.RESTART);
    }
    if (key.matches("commit(ment|ted)?")) {
      return Optional.of(OverrideKind.COMMITMENT);
    }
    row.reject(KIND, "is not a known kind", "Write floor, fixed, restart or commitment.");
    return Optional.empty();
  }

  /** Reads what each row of one file is about. */
  private final class Subjects {
    private final AgencyIndex index;
    private final Vocabulary<FoodType> foodTypes;
    private final EntryDates dates;
    private final YearMonth currentMonth;
    private final List<Program> onRecord;

    Subjects(ImportJob job) {
      index = new AgencyIndex(agencies.all(job.bank()));
      foodTypes = Vocabulary.ofFoodTypes(job);
      dates = new EntryDates(job.answers(), job.clock());
      currentMonth = settings.currentMonth(job.bank());
      onRecord = programs.of(job.bank());
    }

    /** Empty if the row is now rejected, or left out. */
    Optional<Subject> of(Row row) {
      if (!row.text(FOOD_TYPE).isEmpty() && foodTypes.isSkipped(row.text(FOOD_TYPE))) {
        row.leaveOut(FOOD_TYPE);
        return Optional.empty();
      }
      Optional<String> agency = RecordCells.agencyIn(row, agencyColumnOf(row), index);
      Optional<OverrideKind> kind = kindIn(row);
      Optional<FoodType> foodType =
          row.text(FOOD_TYPE).isEmpty() ? Optional.empty() : foodTypes.read(row, FOOD_TYPE);
      Optional<YearMonth> month =
          row.text(MONTH).isEmpty()
              ? kind.filter(OverrideKind.RESTART::equals).map(restart -> currentMonth)
              : dates.monthIn(row);
      return row.isRejected()
          ? Optional.empty()
          : Optional.of(
              new Subject(
                  agency.orElseThrow(),
                  kind.orElseThrow(),
                  foodType.orElse(null),
                  month.orElse(null),
                  programIn(row)));
    }

    /** A code that is not known is passed on, for the record's own check to refuse. */
    private @Nullable String programIn(Row row) {
      return row.text(PROGRAM).isEmpty()
          ? null
          : Programs.find(onRecord, row.text(PROGRAM)).orElse(row.text(PROGRAM));
    }
  }
}
