package org.fairshare.data.records.editing;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import org.fairshare.domain.Json;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class Changes implements PanacheRepository<Change> {
  void add(
      Edit edit, String kind, String recordId, @Nullable Object before, @Nullable Object after) {
    Change change = new Change();
    change.bank = edit.bank();
    change.kind = kind;
    change.recordId = recordId;
    change.before = before == null ? null : Json.write(before);
    change.after = after == null ? null : Json.write(after);
    change.importId = edit.importId();
    change.changedBy = edit.author();
    change.changedAt = edit.time();
    persist(change);
  }
}
