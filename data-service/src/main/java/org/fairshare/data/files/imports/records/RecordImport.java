package org.fairshare.data.files.imports.records;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.files.imports.job.ImportKind;
import org.fairshare.data.records.editing.RecordEditor;
import org.fairshare.data.records.editing.RecordKind;

/** An import that adds and changes records of one kind. It never deletes one. */
abstract class RecordImport<D> implements ImportKind {
  @Inject RecordEditor editor;

  private final RecordKind<D, ?> kind;

  RecordImport(RecordKind<D, ?> kind) {
    this.kind = kind;
  }

  abstract void read(ImportJob job, RecordDrafts<D> drafts) throws IOException;

  /** Looks over the sound records, before they are stored. */
  void review(ImportJob job, List<RecordDrafts.Checked<D>> records) {}

  @Override
  public String name() {
    return kind.name();
  }

  @Override
  public void run(ImportJob job) throws IOException {
    RecordDrafts<D> drafts = new RecordDrafts<>(job, kind);
    read(job, drafts);
    List<RecordDrafts.Checked<D>> sound = drafts.check();
    review(job, sound);
    drafts.store(sound, editor);
  }
}
