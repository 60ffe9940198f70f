package org.fairshare.data.files.imports.ledger;

import static org.fairshare.data.files.imports.ledger.LedgerColumns.AGENCY;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.AGENCY_NAME;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.BRANCH;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.COUNTED_FOR;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.COUNTY;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.COUNTY_NAME;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.DATE;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.DONOR;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.ENTRY_NO;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.ENTRY_TYPE;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.FOOD_TYPE;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.FROM_BRANCH;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.MONTH;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.POUNDS;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.QUANTITY;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.SOME_UNIT;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.SOURCE;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.SOURCE_NO;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.STATUS;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.TO_BRANCH;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.UNIT;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.VOID;
import static org.fairshare.data.files.imports.ledger.LedgerColumns.YEAR;
import static org.fairshare.tables.reading.Columns.STATE;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.files.imports.job.ImportKind;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.editing.RecordEditor;
import org.fairshare.data.records.ledger.LedgerTotals;
import org.fairshare.data.records.ledger.Plausibility;
import org.fairshare.data.records.places.Places;
import org.fairshare.data.records.places.SourceDetails;
import org.fairshare.data.records.programs.Programs;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.scenario.Period;
import org.fairshare.domain.scenario.Site;
import org.fairshare.tables.reading.Crosstab;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Findings;
import org.fairshare.tables.reading.Layout;

/** The kinds of file with dated entries. Each is staged, compared with the ledger, and stored. */
@Singleton
class LedgerImports {
  private final Places places;
  private final Agencies agencies;
  private final Programs programs;
  private final RecordEditor editor;
  private final LedgerTotals totals;
  private final LedgerWriter writer;

  LedgerImports(
      Places places,
      Agencies agencies,
      Programs programs,
      RecordEditor editor,
      LedgerTotals totals,
      LedgerWriter writer) {
    this.places = places;
    this.agencies = agencies;
    this.programs = programs;
    this.editor = editor;
    this.totals = totals;
    this.writer = writer;
  }

  @Singleton
  @Produces
  ImportKind donations() {
    List<Field> template =
        List.of(DATE, COUNTY, SOURCE, FOOD_TYPE, POUNDS, ENTRY_NO, STATUS, BRANCH, DONOR);
    return new Kind(
        "donations",
        Optional.of(EntryType.RECEIPT),
        template,
        List.of(SOURCE_NO),
        List.of(COUNTY, SOURCE, SOURCE_NO, DONOR));
  }

  @Singleton
  @Produces
  ImportKind distributions() {
    return new Kind(
        "distributions",
        Optional.of(EntryType.SHIPMENT),
        List.of(DATE, COUNTY, FOOD_TYPE, POUNDS, ENTRY_NO, BRANCH, AGENCY),
        List.of(SOURCE_NO, AGENCY_NAME, COUNTED_FOR),
        List.of(COUNTY, AGENCY, SOURCE_NO, AGENCY_NAME));
  }

  @Singleton
  @Produces
  ImportKind stock() {
    return new Kind(
        "stock",
        Optional.of(EntryType.STOCK),
        List.of(DATE, BRANCH, FOOD_TYPE, POUNDS, ENTRY_NO),
        List.of(),
        List.of(BRANCH));
  }

  @Singleton
  @Produces
  ImportKind adjustments() {
    return new Kind(
        "adjustments",
        Optional.of(EntryType.ADJUSTMENT),
        List.of(DATE, BRANCH, FOOD_TYPE, POUNDS, ENTRY_NO),
        List.of(),
        List.of());
  }

  @Singleton
  @Produces
  ImportKind transfers() {
    return new Kind(
        "transfers",
        Optional.of(EntryType.TRANSFER),
        List.of(DATE, FROM_BRANCH, TO_BRANCH, FOOD_TYPE, POUNDS, ENTRY_NO),
        List.of(),
        List.of(BRANCH));
  }

  @Singleton
  @Produces
  ImportKind ledger() {
    List<Field> template =
        List.of(
            DATE,
            ENTRY_TYPE,
            COUNTY,
            SOURCE,
            FOOD_TYPE,
            POUNDS,
            ENTRY_NO,
            STATUS,
            BRANCH,
            DONOR,
            AGENCY);
    return new Kind(
        "ledger", Optional.empty(), template, List.of(SOURCE_NO, AGENCY_NAME), List.of(ENTRY_TYPE));
  }

  private final class Kind implements ImportKind {
    private final String name;
    private final Optional<EntryType> onlyType;
    private final Layout layout;

    Kind(
        String name,
        Optional<EntryType> onlyType,
        List<Field> first,
        List<Field> alsoKnown,
        List<Field> alsoRequired) {
      List<Field> template =
          Stream.of(
                  first.stream(),
                  TextColumn.ALL.stream()
                      .filter(
                          column ->
                              onlyType
                                  .map(type -> column.kinds().contains(type.storedKind()))
                                  .orElse(true))
                      .map(TextColumn::field),
                  Stream.of(LedgerColumns.PROGRAM))
              .flatMap(fields -> fields)
              .distinct()
              .toList();
      this.name = name;
      this.onlyType = onlyType;
      List<Field> others =
          Stream.concat(
                  Stream.of(
                      ENTRY_TYPE,
                      STATUS,
                      VOID,
                      UNIT,
                      SOME_UNIT,
                      QUANTITY,
                      STATE,
                      COUNTY_NAME,
                      MONTH,
                      YEAR,
                      LedgerColumns.CATEGORY),
                  alsoKnown.stream())
              .filter(field -> !template.contains(field))
              .toList();
      layout =
          new Layout(
                  template,
                  others,
                  Stream.of(List.of(DATE, MONTH), alsoRequired, List.of(FOOD_TYPE), List.of(POUNDS))
                      .filter(group -> !group.isEmpty())
                      .toList())
              .withConstants(DATE, MONTH, FOOD_TYPE, COUNTY, SOURCE, BRANCH, AGENCY, ENTRY_TYPE)
              .withCrosstabs(
                  Crosstab.ofMonths(MONTH, POUNDS), Crosstab.ofFoodTypes(FOOD_TYPE, POUNDS));
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public Layout layout() {
      return layout;
    }

    @Override
    public void run(ImportJob job) {
      LedgerRowReader reader =
          new LedgerRowReader(job, onlyType, places, agencies, programs.of(job.bank()));
      Outliers outliers = new Outliers(new Plausibility(job.clock()));
      Signs signs =
          Panache.getSession()
              .doReturningWork(connection -> stage(connection, job, reader, outliers));
      outliers.pointOut(kind -> totals.heaviest(job.bank(), kind));
      reader.finish();
      List<EntryType> negated = signs.typesToNegate(job);
      if (onlyType.isEmpty() && signs.leavesTransfersUnclear()) {
        skipBareTransfers(job.findings());
      }
      Staging.setSkippedRowsAside();
      job.progress().at("COMPARING", job.findings().count(Findings.Count.ROWS));
      new LedgerComparison(job).compare(negated, onlyType.isEmpty(), reader.knowsEveryNumber());
      new LedgerPreview(job.findings(), wordsFor(job.bank(), reader)).fill();
      if (job.edit().isPresent() && job.findings().isValid()) {
        store(job, job.edit().get(), reader);
      }
      // Views, unlike temporary tables, outlive the transaction.
      Sql.run("drop view arriving, incoming");
    }
  }

  private void store(ImportJob job, Edit edit, LedgerRowReader reader) {
    writer.remember(edit);
    Set<Period> touched = Set.of();
    if (job.findings().changesAnything()) {
      job.progress().at("STORING", job.findings().count(Findings.Count.ROWS));
      addWhatTheRowsName(edit, reader);
      touched = writer.store(edit);
    }
    writer.totalEarlierMonths(edit, touched);
    job.lastStep().begin(() -> LedgerConflicts.existWith(edit));
    writer.totalTheRest(edit, touched);
  }

  /** Reads the rows into the database, and learns their signs on the way. */
  private static Signs stage(
      Connection connection, ImportJob job, LedgerRowReader reader, Outliers outliers)
      throws SQLException {
    Signs signs = new Signs();
    Staging staging = new Staging(connection);
    try {
      job.table()
          .forEachRow(
              row -> {
                List<LedgerRow> entries = reader.read(row);
                if (entries.isEmpty()) {
                  reader
                      .numberOfLeftOut(row)
                      .ifPresent(entryNo -> staging.addNumberAlone(row.number(), entryNo));
                }
                for (LedgerRow entry : entries) {
                  signs.observe(
                      entry,
                      row,
                      entry.type() == EntryType.AGENCY_RETURN && reader.isBareReturn(row));
                  if (entry.type() != EntryType.SKIP) {
                    outliers.observe(entry, row);
                  }
                  staging.add(entry);
                }
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    staging.flush();
    return signs;
  }

  private static void skipBareTransfers(Findings findings) {
    long skipped =
        Sql.run(
            "update staged set entry_type = ?, kind = '' where entry_type = ?",
            EntryType.SKIP.name(),
            EntryType.TRANSFER.name());
    findings.count(Findings.Count.SKIPPED, skipped);
    findings.note(
        "The transfers are skipped, since none has a minus sign to show which branch it leaves.");
  }

  private EntryWords wordsFor(String bank, LedgerRowReader reader) {
    Map<String, String> placeNames = new HashMap<>();
    Stream.concat(places.all(bank).stream(), reader.newSources().stream())
        .forEach(place -> placeNames.put(place.id(), place.name()));
    Map<String, String> agencyNames = new HashMap<>();
    agencies.all(bank).forEach(agency -> agencyNames.put(agency.id(), agency.details().name()));
    reader.newAgencies().forEach(agency -> agencyNames.put(agency.id(), agency.name()));
    return new EntryWords(placeNames, agencyNames);
  }

  private void addWhatTheRowsName(Edit edit, LedgerRowReader reader) {
    reader.newPrograms().forEach((id, program) -> editor.put(edit, programs, id, program));
    for (Site source : reader.newSources()) {
      SourceDetails details =
          new SourceDetails(source.name(), source.latitude(), source.longitude());
      editor.put(edit, places.sources(), source.id(), details);
    }
    for (Recipients.NewAgency agency : reader.newAgencies()) {
      Fields body = Fields.of(Json.tree(Map.of("name", agency.name(), "county", agency.county())));
      editor.put(edit, agencies, agency.id(), agencies.check(edit.bank(), agency.id(), body));
      Sql.forgetEntities();
    }
  }
}
