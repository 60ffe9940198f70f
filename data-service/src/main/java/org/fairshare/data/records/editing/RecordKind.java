package org.fairshare.data.records.editing;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Inject;
import jakarta.persistence.Tuple;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.core.support.Where;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Ids;
import org.fairshare.kit.http.Refusal;
import org.jspecify.annotations.Nullable;

/** How one kind of record is stored and checked. {@link RecordEditor} does the rest. */
public abstract class RecordKind<D, E extends StoredRecord<D>>
    implements PanacheRepositoryBase<E, StoredRecord.Key> {

  // A field, so that no subclass has to pass it on.
  @Inject RecordKinds kinds;

  private final String name;
  private final Class<D> type;
  private final Supplier<E> blank;

  protected RecordKind(String name, Class<D> type, Supplier<E> blank) {
    this.name = name;
    this.type = type;
    this.blank = blank;
  }

  /** The kind as its route names it, such as {@code counties}. */
  public String name() {
    return name;
  }

  protected E newRecord() {
    return blank.get();
  }

  /** Reads a user's details for the record with this id, and notes what is wrong in the body. */
  protected D read(String bank, String id, Fields body) {
    return reader(bank, id, body).read();
  }

  /** It has checked that each field which names one kind of record names a stored one. */
  protected DetailsReader<D> reader(
      String bank, String id, Fields body, String... checkedByTheKind) {
    for (RecordField field : RecordField.of(type)) {
      if (field.names().size() == 1 && !List.of(checkedByTheKind).contains(field.name())) {
        RecordKind<?, ?> named = kinds.named(field.names().get(0));
        if (field.isList()) {
          named.readReferences(bank, body, field.name());
        } else {
          named.readReference(bank, body, field.name());
        }
      }
    }
    return new DetailsReader<>(
        type,
        body,
        field ->
            field
                .rule(Rule.Kept.class)
                .flatMap(kept -> lookUp(bank, id))
                .map(StoredRecord::details));
  }

  /** Reads a field that names one of these records, if it is given. */
  public Optional<String> readReference(String bank, Fields body, String field) {
    Optional<String> id = body.optionalText(field, Format.ID);
    if (id.isPresent() && !canBeNamed(bank, id.get())) {
      body.reject(field, "is not among the food bank's " + name, howToName(bank));
    }
    return id;
  }

  private void readReferences(String bank, Fields body, String field) {
    body.optionalTexts(field, Format.ID).stream()
        .filter(id -> !mayBeListedUnstored(id) && !canBeNamed(bank, id))
        .findFirst()
        .ifPresent(
            id ->
                body.reject(
                    field,
                    "names \"%s\", which is not among the food bank's %s".formatted(id, name),
                    howToName(bank)));
  }

  /** Whether another record's list may hold this id while no record has it. */
  protected boolean mayBeListedUnstored(String id) {
    return false;
  }

  /** It counts, since thousands of loaded records would slow each later row of an import. */
  private boolean canBeNamed(String bank, String id) {
    return count("bank = ?1 and id = ?2", bank, id) > 0;
  }

  private String howToName(String bank) {
    return "Use an id from GET /api/banks/%s/%s, or add it there.".formatted(bank, name);
  }

  /** The id for a new record: by default, one that the service makes up. */
  protected String newId(String bank, Fields body) {
    return UUID.randomUUID().toString();
  }

  /** For a kind whose ids the user chooses, and of which a food bank may have only so many. */
  protected String chosenId(String bank, String id, int most) {
    if (lookUp(bank, id).isPresent()) {
      throw new Refusal(
          ErrorCode.ALREADY_EXISTS,
          new Problem(
              "id",
              id,
              "is taken by another of the " + name(),
              "Choose another id, or change that record with PUT."));
    }
    requireRoom(count("bank", bank) + 1, most);
    return id;
  }

  /** Refuses if the food bank would have more of these records than it may. */
  public void requireRoom(long records, int most) {
    requireRoom(name, records, most);
  }

  public static void requireRoom(String kind, long records, int most) {
    if (records > most) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "A food bank may have "
              + Figures.number(most)
              + " "
              + kind
              + " at most. Delete those that it no longer needs.");
    }
  }

  /** The stored record, if a caller is only sending it again. */
  protected Optional<Stored<D>> repeatedBy(String bank, D details) {
    return Optional.empty();
  }

  /** Why sound details cannot stand beside the other records, if they cannot. */
  protected Optional<Problem> clash(String bank, String id, D details) {
    return Optional.empty();
  }

  /** The values of a stored record that are possible, but unlikely beside the other records. */
  protected List<Problem> doubts(String bank, String id, D details) {
    return List.of();
  }

  /** How these records refer to one of another kind, in words like "3 of the donations". */
  protected Optional<String> useOf(String kind, String bank, String id) {
    long uses =
        naming(kind)
                .map(names -> Where.bank(bank).and(names, id).findIn(this, Sort.empty()).count())
                .orElse(0L)
            + listing(kind, bank, id);
    return uses == 0
        ? Optional.empty()
        : Optional.of(Figures.number((double) uses) + " of the " + name);
  }

  private long listing(String kind, String bank, String id) {
    return RecordField.of(type).stream()
        .filter(
            field ->
                field.isList()
                    && field.names().contains(kind)
                    && !kinds.named(kind).mayBeListedUnstored(id))
        .flatMap(
            field ->
                all(bank).stream()
                    .map(stored -> Optional.ofNullable(field.valueIn(stored.details()))))
        .filter(list -> list.filter(ids -> ((List<?>) ids).contains(id)).isPresent())
        .count();
  }

  /** A condition on the records that name {@code ?} as one of these kinds; empty if none can. */
  public Optional<String> naming(String... named) {
    return RecordField.of(type).stream()
        .filter(field -> !field.isList() && !Collections.disjoint(field.names(), List.of(named)))
        .map(field -> "details." + field.name() + " = ?")
        .reduce((one, other) -> one + " or " + other);
  }

  /** Hears of a change. A new record has no {@code before}, and a deleted one no {@code after}. */
  protected void changed(Edit edit, String id, @Nullable D before, @Nullable D after) {}

  /** The details as a viewer may see them. */
  public D concealed(D details) {
    return details;
  }

  /** The fields that a viewer may not see in any past version of the record. */
  protected List<String> concealedInHistory(String bank, String id) {
    return List.of();
  }

  /** Reads a user's details, or throws with all that is wrong with them. */
  public D check(String bank, String id, Fields body) {
    D details = read(bank, id, body);
    body.finish();
    return details;
  }

  public Optional<E> lookUp(String bank, String id) {
    return Ids.name(id)
        .flatMap(name -> find("bank = ?1 and id = ?2", bank, name).singleResultOptional());
  }

  public E require(String bank, String id) {
    return lookUp(bank, id)
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.NOT_FOUND,
                    "\"" + id + "\" is not among the " + name() + " of " + bank + "."));
  }

  public List<Stored<D>> all(String bank) {
    return find("bank", Sort.by("id"), bank).list().stream().map(StoredRecord::view).toList();
  }

  /** Reads values and not entities, thousands of which would slow every later query. */
  protected List<Stored<D>> allAsValues(String bank) {
    return Sql.select(
            Tuple.class,
            "select id, details, version, changedBy, changedAt from %s where bank = ?1 order by id"
                .formatted(newRecord().getClass().getSimpleName()),
            bank)
        .stream()
        .map(
            row ->
                new Stored<>(
                    row.get(0, String.class),
                    row.get(1, type),
                    row.get(2, Long.class),
                    row.get(3, String.class),
                    row.get(4, Instant.class)))
        .toList();
  }
}
