package org.fairshare.data.records.editing;

import static java.util.Objects.requireNonNull;

import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.Json;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;

/** Takes back the changes that an import made to records. */
@Singleton
public class ChangeReversal {
  private final Changes changes;
  private final RecordEditor editor;
  private final RecordKinds kinds;

  ChangeReversal(Changes changes, RecordEditor editor, RecordKinds kinds) {
    this.changes = changes;
    this.editor = editor;
    this.kinds = kinds;
  }

  /** Refuses if that would lose a later change, or remove something now in use. */
  public void reverse(Edit edit, long importId) {
    for (Change change : changes.list("importId", Sort.descending("number"), importId)) {
      Sql.forgetEntities();
      reverse(edit, kinds.named(change.kind), change);
    }
  }

  @SuppressWarnings("unchecked") // Details are records, so their class is exactly D.
  private <D> void reverse(Edit edit, RecordKind<D, ?> kind, Change change) {
    D now = kind.lookUp(edit.bank(), change.recordId).map(StoredRecord::details).orElse(null);
    if (now == null || !now.equals(Json.read(requireNonNull(change.after), now.getClass()))) {
      throw new Refusal(
          ErrorCode.CANNOT_UNDO,
          "%s/%s has been changed or deleted since that import. Undo the later imports first, or edit by hand."
              .formatted(change.kind, change.recordId));
    }
    if (change.before == null) {
      editor.delete(edit, kind, change.recordId, Optional.empty());
    } else {
      editor.put(edit, kind, change.recordId, (D) Json.read(change.before, now.getClass()));
    }
  }
}
