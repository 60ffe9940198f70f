package org.fairshare.data.ledger;

import io.quarkus.panache.common.Sort;
import java.util.Objects;
import java.util.Optional;
import org.fairshare.data.records.PlaceUse;
import org.fairshare.data.records.RecordKind;
import org.fairshare.data.records.Stored;
import org.fairshare.data.records.StoredRecord;
import org.fairshare.data.support.Where;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;

/** The rules that the lines of the ledger share. */
public abstract class EntryKind<D extends EntryDetails, E extends StoredEntry<D>>
    extends RecordKind<D, E> implements PlaceUse {

  private static final Range POUNDS =
      new Range(
          "\"correction\": true for a negative weight, or else pounds", 0, Range.POUNDS.most());

  /** A condition that holds for the entries that name the place {@code ?} in any role. */
  abstract String namesPlace();

  @Override
  public Optional<String> useOf(String bank, String placeId) {
    return PlaceUse.counted(
        Where.bank(bank).and(namesPlace(), placeId).findIn(this, Sort.empty()).count(), name());
  }

  @Override
  protected Optional<Stored<D>> repeatedBy(String bank, D details) {
    return Optional.ofNullable(details.entryNo())
        .flatMap(number -> withNumber(bank, number))
        .filter(stored -> stored.details().equals(details))
        .map(StoredRecord::view);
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
