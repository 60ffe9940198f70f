package org.fairshare.data.records.editing;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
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
  private static final String CONFIDENTIAL = "confidential";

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

  private <D> void reverse(Edit edit, RecordKind<D, ?> kind, Change change) {
    D now = kind.lookUp(edit.bank(), change.recordId).map(StoredRecord::details).orElse(null);
    if (now == null || !now.equals(versionOf(now, requireNonNull(change.after)))) {
      throw new Refusal(
          ErrorCode.CANNOT_UNDO,
          "%s/%s has been changed or deleted since that import. Undo the later imports first, or edit by hand."
              .formatted(change.kind, change.recordId));
    }
    if (change.before == null) {
      editor.delete(edit, kind, change.recordId, Optional.empty());
    } else {
      editor.put(edit, kind, change.recordId, versionOf(now, change.before));
    }
  }

  /**
   * A logged version of a record. A field that is newer than the log has its default, and a place
   * that is confidential now stays so, since only its own form makes it public.
   */
  @SuppressWarnings("unchecked") // Details are records, so their class is exactly D.
  private static <D> D versionOf(D now, String logged) {
    ObjectNode version = Json.read(logged, ObjectNode.class);
    for (RecordField field : RecordField.of(now.getClass())) {
      if (!field.isOptional() && !version.has(field.name())) {
        field.defaultValue().ifPresent(value -> version.putPOJO(field.name(), value));
      }
    }
    if (Json.tree(now).path(CONFIDENTIAL).asBoolean()) {
      version.put(CONFIDENTIAL, true);
    }
    return (D) Json.read(Json.write(version), now.getClass());
  }
}
