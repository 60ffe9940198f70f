package org.fairshare.data.records.places;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.Site;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;

/** The rules that counties, branches and sources share. */
public abstract class PlaceKind<D extends PlaceDetails, E extends StoredPlace<D>>
    extends RecordKind<D, E> {
  PlaceKind(String name, Class<D> type, Supplier<E> blank) {
    super(name, type, blank);
  }

  public List<Site> sites(String bank) {
    return all(bank).stream().map(place -> place.details().site(place.id())).toList();
  }

  /** The id of the food bank's one place of this kind; empty if it has none, or several. */
  public Optional<String> only(String bank) {
    List<E> first = find("bank", bank).range(0, 1).list();
    return first.size() == 1 ? Optional.of(first.get(0).id()) : Optional.empty();
  }

  /** Whether a place of this kind is at home far from the food bank's counties. */
  public boolean mayBeFar() {
    return false;
  }

  @Override
  protected List<Problem> doubts(String bank, String id, D details) {
    List<Site> counties =
        Sql.select(
            Site.class,
            "select id, details.name, details.latitude, details.longitude from StoredCounty"
                + " where bank = ?1 and id <> ?2",
            bank,
            id);
    return new CountyVicinity(counties).doubtAbout(details.site(id), mayBeFar()).stream().toList();
  }

  protected String readId(Fields body) {
    return body.text("id", Format.ID);
  }

  /** Whether a place of any kind has this id. */
  public boolean isAnyPlace(String bank, String id) {
    return Sql.exists("select from place where bank = ?1 and id = ?2", bank, id);
  }

  @Override
  protected String newId(String bank, Fields body) {
    String id = readId(body);
    if (isAnyPlace(bank, id)) {
      throw new Refusal(
          ErrorCode.ALREADY_EXISTS,
          new Problem(
              "id",
              id,
              "is taken by a county, branch or source",
              "Choose another id, or change that record with PUT."));
    }
    return id;
  }
}
