package org.fairshare.data.records.editing;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.RequestKey;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;

/** Makes every change to a record: refuses stale edits, and keeps who changed what and when. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class RecordEditor {
  private static final Range VERSION =
      new Range("the version that you read: a whole number", 1, 1e15);

  private final FoodBanks banks;
  private final Changes changes;
  private final SecurityIdentity caller;
  private final Clock clock;

  RecordEditor(FoodBanks banks, Changes changes, SecurityIdentity caller, Clock clock) {
    this.clock = clock;
    this.banks = banks;
    this.changes = changes;
    this.caller = caller;
  }

  public Edit begin(String bank) {
    FoodBank locked = banks.lock(bank);
    Instant now = clock.instant();
    return new Edit(bank, locked.revise(now), caller.getPrincipal().getName(), now, null);
  }

  /** Ends a long edit, so that the quiet time before a replan counts from now. */
  public void end(Edit edit) {
    banks.require(edit.bank()).revise(clock.instant());
  }

  public <D> Stored<D> create(Edit edit, RecordKind<D, ?> kind, Fields body) {
    String id = kind.newId(edit.bank(), body);
    D details = read(edit, kind, id, body);
    Optional<Stored<D>> repeated = kind.repeatedBy(edit.bank(), details);
    if (repeated.isPresent()) {
      return repeated.get().doubting(kind.doubts(edit.bank(), repeated.get().id(), details));
    }
    refuseIfClashing(edit, kind, id, details);
    return put(edit, kind, id, details).doubting(kind.doubts(edit.bank(), id, details));
  }

  /** Creates a record, unless this key has created it before. */
  <D> Stored<D> createOnce(Edit edit, RecordKind<D, ?> kind, Fields body, RequestKey key) {
    Optional<String> earlier = changes.createdWith(edit.bank(), kind.name(), key);
    if (earlier.isPresent()) {
      Stored<D> stored = kind.require(edit.bank(), earlier.get()).view();
      return stored.doubting(kind.doubts(edit.bank(), stored.id(), stored.details()));
    }
    Stored<D> created = create(edit, kind, body);
    changes.rememberRequest(edit.bank(), kind.name(), created.id(), key);
    return created;
  }

  public <D> Stored<D> replace(Edit edit, RecordKind<D, ?> kind, String id, Fields body) {
    Stored<D> current = kind.require(edit.bank(), id).view();
    if (!body.optionalText("id", Format.ID).orElse(id).equals(id)) {
      body.reject("id", "differs from the id in the path", "An id cannot change. Leave it out.");
    }
    long version = body.wholeNumber("version", VERSION);
    D details = read(edit, kind, id, body);
    refuseIfClashing(edit, kind, id, details);
    refuseIfStale(current, version);
    return put(edit, kind, id, details).doubting(kind.doubts(edit.bank(), id, details));
  }

  /** Stores details that were checked already, as a new record or over the one with this id. */
  public <D, E extends StoredRecord<D>> Stored<D> put(
      Edit edit, RecordKind<D, E> kind, String id, D details) {
    Optional<E> existing = kind.lookUp(edit.bank(), id);
    D before = existing.map(StoredRecord::details).orElse(null);
    E stored = existing.orElseGet(kind::newRecord);
    if (existing.isEmpty()) {
      stored.identify(edit.bank(), id);
    }
    stored.write(edit, details);
    kind.persistAndFlush(stored);
    changes.add(edit, kind.name(), id, before, details);
    kind.changed(edit, id, before, details);
    return stored.view();
  }

  public <D, E extends StoredRecord<D>> void delete(
      Edit edit, RecordKind<D, E> kind, String id, Optional<Long> version) {
    E stored = kind.require(edit.bank(), id);
    version.ifPresent(expected -> refuseIfStale(stored.view(), expected));
    List<String> uses = kind.kinds.usesOf(kind.name(), edit.bank(), id);
    if (!uses.isEmpty()) {
      throw new Refusal(
          ErrorCode.IN_USE,
          new Problem(
              "id",
              id,
              "is in use by " + String.join(" and ", uses),
              "Change or delete those first."));
    }
    kind.delete(stored);
    kind.flush();
    changes.add(edit, kind.name(), id, stored.details(), null);
    kind.changed(edit, id, stored.details(), null);
  }

  /** The food bank's own name is no record, but its changes are listed with theirs. */
  public void logRenaming(Edit edit, String before, String after) {
    changes.add(
        edit, Change.OF_THE_BANK, edit.bank(), Map.of("name", before), Map.of("name", after));
  }

  private static <D> D read(Edit edit, RecordKind<D, ?> kind, String id, Fields body) {
    // A record can be sent back as it was read.
    body.ignore("version", "changedBy", "changedAt", "doubts");
    return kind.check(edit.bank(), id, body);
  }

  private static <D> void refuseIfClashing(Edit edit, RecordKind<D, ?> kind, String id, D details) {
    Optional<Problem> clash = kind.clash(edit.bank(), id, details);
    if (clash.isPresent()) {
      throw new Refusal(ErrorCode.ALREADY_EXISTS, clash.get());
    }
  }

  private static void refuseIfStale(Stored<?> current, long version) {
    if (version != current.version()) {
      throw new Refusal(
          ErrorCode.STALE_VERSION,
          new Problem(
              "version",
              Long.toString(version),
              "is stale: %s saved version %s at %s"
                  .formatted(current.changedBy(), current.version(), current.changedAt()),
              "Read the record again, and make your change on that."));
    }
  }
}
