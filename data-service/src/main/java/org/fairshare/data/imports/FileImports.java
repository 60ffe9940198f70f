package org.fairshare.data.imports;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.fairshare.data.imports.reading.Findings;
import org.fairshare.data.records.Edit;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;

@ApplicationScoped
class FileImports implements PanacheRepository<FileImport> {
  long open(Edit edit, String kind) {
    FileImport opened = new FileImport();
    opened.bank = edit.bank();
    opened.kind = kind;
    opened.importedBy = edit.author();
    opened.importedAt = edit.time();
    persistAndFlush(opened);
    return opened.id;
  }

  /** Keeps the import with its counts. One that changed nothing is dropped, and has no id. */
  Optional<Long> close(long id, Findings findings) {
    FileImport done = findById(id);
    if (!findings.changesAnything()) {
      delete(done);
      return Optional.empty();
    }
    done.added = findings.count(Findings.Count.ADDED);
    done.changed = findings.count(Findings.Count.CHANGED);
    done.removed = findings.count(Findings.Count.REMOVED);
    return Optional.of(id);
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
}
