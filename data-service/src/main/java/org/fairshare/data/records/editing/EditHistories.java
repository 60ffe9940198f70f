package org.fairshare.data.records.editing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.Json;
import org.jspecify.annotations.Nullable;

/** Reads the change log for the records that somebody has changed by hand. */
public final class EditHistories {
  /** An undone import is left out. Its undo then changes nothing, and so is no hand edit. */
  private static final String CHANGES =
      """
      select record_id, after, changed_by, import_id is not null
      from change
      where bank = ?1 and kind = ?2
        and record_id in (select record_id from change where bank = ?1 and kind = ?2 and import_id is null)
        and not exists (select from file_import where id = change.import_id and undone_at is not null)
      order by number
      """;

  private record Logged(String id, @Nullable String after, String author, boolean isImported) {}

  private EditHistories() {}

  /** By the record's id. Deleted records are among them. */
  public static Map<String, EditHistory> read(String bank, RecordKind<?, ?> kind) {
    Map<String, EditHistory> histories = new HashMap<>();
    for (Logged change : Sql.list(Logged.class, CHANGES, bank, kind.name())) {
      EditHistory history = histories.computeIfAbsent(change.id, unused -> new EditHistory());
      if (change.after == null) {
        history.deleted();
      } else if (change.isImported) {
        history.imported(Json.read(change.after, JsonNode.class));
      } else {
        history.edited(Json.read(change.after, JsonNode.class), change.author);
      }
    }
    return histories;
  }
}
