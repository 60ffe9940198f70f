package org.fairshare.data.files.imports;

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
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fairshare.data.files.imports.job.ImportFindings;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.files.imports.job.ImportKind;
import org.fairshare.data.files.imports.job.ImportReport;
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
import org.fairshare.tables.reading.RowProblem;
import org.jspecify.annotations.Nullable;

/** Takes a file in, all or nothing, and takes it out again. */
@Singleton
class Importer {
  static final Duration LONGEST = Duration.ofMinutes(20);

  private final RecordEditor editor;
  private final FileImports imports;
  private final ImportMemory memory;
  private final ProgressBoard board;
  private final ChangeReversal reversal;
  private final LedgerWriter ledger;
  private final Clock clock;

  Importer(
      RecordEditor editor,
      FileImports imports,
      ImportMemory memory,
      ProgressBoard board,
      ChangeReversal reversal,
      LedgerWriter ledger,
      Clock clock) {
    this.clock = clock;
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
    List<Meaning> known = meaningsOf(bank);
    Answers answers = new Answers(options.forThisFile());
    ImportMemory.recall(known, kind, answers);
    options.tell(answers, kind.layout());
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
      Optional<ImportTable> table =
          ImportTable.find(file, kind.layout(), answers, findings, progress);
      if (table.isEmpty() && !dryRun) {
        throw refusal(findings);
      }
      if (table.isEmpty()) {
        return report.apply(Optional.empty());
      }
      Function<Optional<Edit>, ImportJob> job =
          edit -> new ImportJob(bank, table.get(), answers, findings, edit, progress, clock);
      return inLongTransaction(
          () ->
              report.apply(
                  dryRun
                      ? preview(kind, job.apply(Optional.empty()))
                      : store(bank, kind, options.fileName(), job)));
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

  private Optional<Long> store(
      String bank,
      ImportKind kind,
      @Nullable String fileName,
      Function<Optional<Edit>, ImportJob> jobWith)
      throws IOException {
    Edit edit = editor.begin(bank);
    long id = imports.open(edit, kind.name(), fileName);
    ImportJob job = jobWith.apply(Optional.of(edit.within(id)));
    kind.run(job);
    job.findings().refuseIfNoRowWasTaken();
    if (!job.findings().isValid()) {
      throw refusal(job.findings());
    }
    Optional<Long> kept = imports.close(id, job.findings());
    memory.remember(bank, id, kept.isPresent(), kind, job.answers());
    editor.end(edit);
    return kept;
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

  private static <T> T inLongTransaction(Callable<T> work) {
    return QuarkusTransaction.requiringNew().timeout((int) LONGEST.toSeconds()).call(work);
  }
}
