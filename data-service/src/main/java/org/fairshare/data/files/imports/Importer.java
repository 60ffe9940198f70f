package org.fairshare.data.files.imports;

import static org.fairshare.data.files.imports.ImportTransactions.inLongTransaction;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.ImportFindings;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.files.imports.job.ImportKind;
import org.fairshare.data.files.imports.job.ImportReport;
import org.fairshare.data.files.imports.job.LastStep;
import org.fairshare.data.files.imports.job.Meaning;
import org.fairshare.data.files.imports.ledger.LedgerWriter;
import org.fairshare.data.records.editing.ChangeReversal;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.editing.RecordEditor;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.tables.files.TableFile;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Findings;
import org.fairshare.tables.reading.ImportTable;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.RowProblem;
import org.jboss.logging.Logger;

/** Takes a file in, all or nothing, and takes it out again. */
@Singleton
class Importer {
  static final Duration LONGEST = Duration.ofMinutes(20);

  /** After so many conflicts an import makes people wait, or it might never end. */
  static final int MOST_CONFLICTS = 3;

  private static final Logger LOG = Logger.getLogger(Importer.class);

  private final FoodBanks banks;
  private final ImportTransactions transactions;
  private final RecordEditor editor;
  private final FileImports imports;
  private final ImportMemory memory;
  private final ProgressBoard board;
  private final ChangeReversal reversal;
  private final LedgerWriter ledger;
  private final Clock clock;

  Importer(
      FoodBanks banks,
      ImportTransactions transactions,
      RecordEditor editor,
      FileImports imports,
      ImportMemory memory,
      ProgressBoard board,
      ChangeReversal reversal,
      LedgerWriter ledger,
      Clock clock) {
    this.clock = clock;
    this.banks = banks;
    this.transactions = transactions;
    this.editor = editor;
    this.imports = imports;
    this.memory = memory;
    this.board = board;
    this.reversal = reversal;
    this.ledger = ledger;
  }

  /**
   * @param onReport is called within the import's transaction, so that what it writes is there if
   *     and only if the file is
   */
  ImportReport take(
      String bank,
      ImportKind kind,
      Path upload,
      ImportOptions options,
      Consumer<ImportReport> onReport)
      throws IOException {
    for (int conflicts = 0; ; conflicts++) {
      try {
        return takeOnce(bank, kind, upload, options, onReport, conflicts == MOST_CONFLICTS);
      } catch (ImportTransactions.Conflict conflict) {
        LOG.infof("An import of %s starts again, after a change by hand", bank);
      }
    }
  }

  private ImportReport takeOnce(
      String bank,
      ImportKind kind,
      Path upload,
      ImportOptions options,
      Consumer<ImportReport> onReport,
      boolean locksAtOnce)
      throws IOException {
    List<Meaning> known = meaningsOf(bank);
    Answers answers = new Answers(options.forThisFile());
    ImportMemory.recall(known, kind, answers);
    Layout layout = QuarkusTransaction.requiringNew().call(() -> kind.layoutFor(bank));
    options.tell(answers, layout);
    boolean dryRun = options.isDryRun();
    ImportFindings findings = new ImportFindings(answers);
    Function<Optional<Long>, ImportReport> report =
        id -> {
          ImportReport made =
              findings.report(
                  id.orElse(null), dryRun, ImportMemory.usedAmong(known, kind, answers));
          onReport.accept(made);
          return made;
        };
    try (TableFile file = TableFile.open(upload, answers.option("encoding"));
        ProgressBoard.Line progress = board.open(bank, kind.name())) {
      Optional<ImportTable> table = ImportTable.find(file, layout, answers, findings, progress);
      if (table.isEmpty() && !dryRun) {
        throw refusal(findings);
      }
      if (table.isEmpty()) {
        return report.apply(Optional.empty());
      }
      BiFunction<Optional<Edit>, LastStep, ImportJob> job =
          (edit, lastStep) ->
              new ImportJob(bank, table.get(), answers, findings, edit, lastStep, progress, clock);
      return dryRun
          ? inLongTransaction(
              () -> report.apply(preview(kind, job.apply(Optional.empty(), LastStep.NONE))))
          : transactions.run(
              bank,
              locksAtOnce,
              (edit, lastStep) -> {
                long id = imports.open(edit, kind.name(), options.fileName());
                return report.apply(
                    store(id, kind, job.apply(Optional.of(edit.within(id)), lastStep)));
              });
    }
  }

  LikelyKinds likelyKinds(String bank, Collection<ImportKind> kinds, Path upload)
      throws IOException {
    List<Meaning> known = meaningsOf(bank);
    Map<ImportKind, Answers> remembered = new HashMap<>();
    kinds.forEach(kind -> remembered.put(kind, new Answers(Map.of())));
    remembered.forEach((kind, answers) -> ImportMemory.recall(known, kind, answers));
    return LikelyKinds.of(upload, remembered);
  }

  FileImport.ImportView undo(String bank, String id) {
    return inLongTransaction(
        () -> {
          banks.lockForImport(bank);
          Edit edit = editor.begin(bank);
          FileImport done = imports.require(bank, id);
          if (done.undoneAt == null) {
            done.undoneBy = edit.author();
            done.undoneAt = edit.time();
            ledger.undo(edit, done.id);
            reversal.reverse(edit, done.id);
            memory.undo(bank, done.id);
          }
          return done.view();
        });
  }

  private List<Meaning> meaningsOf(String bank) {
    return QuarkusTransaction.requiringNew().call(() -> memory.all(bank));
  }

  private static Optional<Long> preview(ImportKind kind, ImportJob job) throws IOException {
    kind.run(job);
    job.findings().refuseIfNoRowWasTaken();
    return Optional.empty();
  }

  private Optional<Long> store(long id, ImportKind kind, ImportJob job) throws IOException {
    kind.run(job);
    job.findings().refuseIfNoRowWasTaken();
    if (!job.findings().isValid()) {
      throw refusal(job.findings());
    }
    job.lastStep().begin(Importer::hasAnyRecordBeenChanged);
    Optional<Long> kept = imports.close(id, job.findings());
    memory.remember(job.bank(), id, kept.isPresent(), kind, job.answers());
    return kept;
  }

  /** For a kind that has no closer test. No file of records rests on the ledger. */
  private static boolean hasAnyRecordBeenChanged() {
    return Sql.exists(
        "select from %s where not %s".formatted(LastStep.CHANGES_BY_HAND, LastStep.IS_OF_AN_ENTRY));
  }

  private static InvalidInputException refusal(Findings findings) {
    List<Problem> problems =
        new ArrayList<>(findings.problems().stream().map(RowProblem::toProblem).toList());
    if (findings.problemsNotListed() > 0) {
      problems.add(
          new Problem(
              "",
              null,
              "has "
                  + Figures.count(findings.problemsNotListed(), "more problem", "more problems")
                  + " like these",
              "Mend these first."));
    }
    return new InvalidInputException(problems);
  }
}
