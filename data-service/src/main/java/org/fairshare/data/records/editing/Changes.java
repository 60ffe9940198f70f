package org.fairshare.data.records.editing;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.fairshare.data.core.support.RequestKey;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Problem;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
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

  /** Notes the key with which a record was created, unless it has one from an earlier request. */
  void rememberRequest(String bank, String kind, String recordId, RequestKey key) {
    find(
            "bank = ?1 and kind = ?2 and recordId = ?3",
            Sort.descending("number"),
            bank,
            kind,
            recordId)
        .firstResultOptional()
        .filter(creation -> creation.requestKey == null)
        .ifPresent(creation -> creation.requestKey = key);
  }

  /** The id of the record that this key has created. Refuses if the body was another then. */
  Optional<String> createdWith(String bank, String kind, RequestKey key) {
    Optional<Change> creation =
        find(
                "bank = ?1 and kind = ?2 and requestKey.idempotencyKey = ?3",
                bank,
                kind,
                key.idempotencyKey())
            .singleResultOptional();
    if (creation.isPresent() && !key.equals(creation.get().requestKey)) {
      throw new Refusal(
          ErrorCode.IDEMPOTENCY_KEY_REUSED,
          new Problem(
              "id",
              creation.get().recordId,
              "was created with this " + RequestKey.HEADER + " and another body",
              "Change that record with PUT, or send a new key for a new record."));
    }
    return creation.map(change -> change.recordId);
  }
}
