package org.fairshare.data.records.ledger;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import jakarta.persistence.DiscriminatorValue;
import java.time.Clock;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.editing.StoredRecord;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;

/** The rules that the lines of the ledger share. */
public abstract class EntryKind<D extends EntryDetails, E extends StoredEntry<D>>
    extends RecordKind<D, E> {

  private static final int MONTHS_BEFORE_THE_FIRST = 24;
  private static final int NEIGHBORS = 500;
  private static final Range POUNDS =
      new Range(
          "\"correction\": true for a negative weight, or else pounds", 0, Range.POUNDS.most());

  @Inject Clock clock;
  @Inject ImportedCopies copies;

  EntryKind(String name, Class<D> type, Supplier<E> blank) {
    super(name, type, blank);
  }

  /** A condition that holds for the entries that name the place {@code ?} in any role. */
  String namesPlace() {
    return naming("counties", "sources", "branches").orElseThrow();
  }

  /** A date that is stored already is let through, so that its entry can still be edited. */
  @Override
  public D check(String bank, String id, Fields body) {
    D details = read(bank, id, body);
    new Plausibility(clock)
        .impossible(details.date(), details.liesAhead())
        .filter(
            remark ->
                lookUp(bank, id)
                    .filter(stored -> stored.details().date().equals(details.date()))
                    .isEmpty())
        .ifPresent(remark -> body.reject("date", remark.message(), remark.fix()));
    body.finish();
    return details;
  }

  @Override
  protected List<Problem> doubts(String bank, String id, D details) {
    return Stream.of(
            new Plausibility(clock)
                .doubtful(details.date(), details.liesAhead())
                .or(() -> longBeforeTheOthers(bank, id, details))
                .map(
                    remark ->
                        new Problem(
                            "date", details.date().toString(), remark.message(), remark.fix())),
            farAboveItsNeighbors(bank, id, details)
                .map(
                    remark ->
                        new Problem(
                            "pounds",
                            Figures.plain(details.pounds()),
                            remark.message(),
                            remark.fix())),
            copies.doubt(bank, storedKind(), id, details))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Plausibility.Remark> longBeforeTheOthers(String bank, String id, D details) {
    return others(bank, id, details, "details.date", LocalDate.class, "order by details.date", 1)
        .stream()
        .map(first -> ChronoUnit.MONTHS.between(details.date(), first))
        .filter(months -> months >= MONTHS_BEFORE_THE_FIRST)
        .map(Plausibility::farFromOtherDates)
        .findFirst();
  }

  private Optional<Plausibility.Remark> farAboveItsNeighbors(String bank, String id, D details) {
    List<Double> weights =
        others(
            bank,
            id,
            details,
            "abs(details.pounds)",
            Double.class,
            "order by details.date desc",
            NEIGHBORS);
    return weights.stream()
        .max(Comparator.naturalOrder())
        .filter(
            largest ->
                weights.size() >= Plausibility.FEWEST_NEIGHBORS
                    && largest > 0
                    && Math.abs(details.pounds()) > Plausibility.TIMES_THE_NEXT * largest)
        .map(Plausibility::farAbove);
  }

  /**
   * One value of the first few other entries of the same kind and food type, which an index has in
   * order.
   */
  private <T> List<T> others(
      String bank, String id, D details, String value, Class<T> type, String order, int most) {
    return Sql.select(
        type,
        "select %s from %s where bank = ?1 and id <> ?2 and details.foodType = ?3 %s limit %s"
            .formatted(value, newRecord().getClass().getSimpleName(), order, most),
        bank,
        id,
        details.foodType());
  }

  @Override
  protected Optional<Stored<D>> repeatedBy(String bank, D details) {
    Optional<E> numbered =
        Optional.ofNullable(details.entryNo()).flatMap(number -> withNumber(bank, number));
    return (numbered.isPresent()
            ? numbered.filter(stored -> stored.details().equals(details))
            : copies.match(bank, storedKind(), details).flatMap(id -> lookUp(bank, id)))
        .map(StoredRecord::view);
  }

  private String storedKind() {
    return requireNonNull(newRecord().getClass().getAnnotation(DiscriminatorValue.class)).value();
  }

  @Override
  protected Optional<Problem> clash(String bank, String id, D details) {
    String number = details.entryNo();
    boolean keepsItsNumber =
        lookUp(bank, id).filter(own -> Objects.equals(own.details().entryNo(), number)).isPresent();
    if (number == null || keepsItsNumber) {
      return Optional.empty();
    }
    return withNumber(bank, number)
        .map(
            other ->
                new Problem(
                    "entryNo",
                    number,
                    "is recorded already, with other values, under the id " + other.id(),
                    "Change that record, or give another number."));
  }

  Optional<E> withNumber(String bank, String number) {
    return find("bank = ?1 and details.entryNo = ?2", bank, number).firstResultOptional();
  }

  /** A negative weight needs saying so, since it is far more often a mistake than a correction. */
  static double readPounds(Fields body) {
    return body.number(
        "pounds", body.flag("correction", false) ? EntryDetails.SIGNED_POUNDS : POUNDS);
  }
}
