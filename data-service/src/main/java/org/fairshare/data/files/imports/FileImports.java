package org.fairshare.data.files.imports;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.util.Optional;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.fairshare.tables.reading.Findings;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class FileImports implements PanacheRepository<FileImport> {
  /** The common file systems allow no more. */
  private static final int LONGEST_FILE_NAME = 255;

  long open(Edit edit, String kind, @Nullable String fileName) {
    FileImport opened = new FileImport();
    opened.bank = edit.bank();
    opened.kind = kind;
    opened.fileName = fileName == null ? null : asOneLine(fileName);
    opened.importedBy = edit.author();
    opened.importedAt = edit.time();
    persistAndFlush(opened);
    return opened.id;
  }

  /**
   * Keeps the import with its counts. One that changed and skipped nothing is dropped, and has no
   * id.
   */
  Optional<Long> close(long id, Findings findings) throws IOException {
    FileImport done = findById(id);
    done.skippedRows = findings.skippedRows().size();
    if (done.skippedRows > 0) {
      SkippedRowsFile file = new SkippedRowsFile();
      file.importId = id;
      file.csv = findings.skippedRows().csv();
      getEntityManager().persist(file);
    } else if (!findings.changesAnything()) {
      delete(done);
      return Optional.empty();
    }
    done.added = findings.count(Findings.Count.ADDED);
    done.changed = findings.count(Findings.Count.CHANGED);
    done.removed = findings.count(Findings.Count.REMOVED);
    return Optional.of(id);
  }

  /** Empty text if it skipped none. */
  String skippedRowsOf(FileImport done) {
    return done.skippedRows == 0 ? "" : getEntityManager().find(SkippedRowsFile.class, done.id).csv;
  }

  FileImport require(String bank, String id) {
    return Optional.of(id)
        .filter(text -> text.matches("\\d{1,18}"))
        .flatMap(
            number ->
                find("bank = ?1 and id = ?2", bank, Long.valueOf(number))
                    .<FileImport>singleResultOptional())
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.NOT_FOUND,
                    "The food bank \"" + bank + "\" has no import \"" + id + "\"."));
  }

  /** A file's name is only a label, so an odd one is tidied, and does not stop the import. */
  private static @Nullable String asOneLine(String fileName) {
    String line = fileName.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]+", " ").strip();
    if (line.codePointCount(0, line.length()) > LONGEST_FILE_NAME) {
      return line.substring(0, line.offsetByCodePoints(0, LONGEST_FILE_NAME - 1)) + "…";
    }
    return line.isEmpty() ? null : line;
  }
}
