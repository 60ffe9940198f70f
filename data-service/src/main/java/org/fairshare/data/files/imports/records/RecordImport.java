package org.fairshare.data.files.imports.records;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.data.files.imports.job.ImportKind;
import org.fairshare.data.records.editing.EditHistories;
import org.fairshare.data.records.editing.EditHistory;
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

  /** Deals with the stored records that the file does not name. */
  void finish(ImportJob job, RecordDrafts<D> drafts, List<RecordDrafts.Checked<D>> records) {}

  /** The edits that a file must not undo, by the record's id. */
  Map<String, EditHistory> histories(String bank) {
    return EditHistories.read(bank, kind);
  }

  @Override
  public String name() {
    return kind.name();
  }

  @Override
  public void run(ImportJob job) throws IOException {
    RecordDrafts<D> drafts = new RecordDrafts<>(job, kind, new HandEdits(histories(job.bank())));
    read(job, drafts);
    List<RecordDrafts.Checked<D>> sound = drafts.check();
    review(job, sound);
    finish(job, drafts, sound);
    sound.stream()
        .filter(RecordDrafts.Checked::differs)
        .forEach(record -> drafts.store(record.id(), record.details(), editor));
  }
}
