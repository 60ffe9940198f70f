package org.fairshare.data.records.distances;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.data.records.places.Branches;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Problem;

@Singleton
public class Distances extends RecordKind<DistanceDetails, StoredDistance> {
  private final Branches places;

  Distances(Branches places) {
    super("distances", DistanceDetails.class, StoredDistance::new);
    this.places = places;
  }

  @Override
  protected DistanceDetails read(String bank, String id, Fields body) {
    DistanceDetails distance = reader(bank, id, body).read();
    checkPlace(bank, body, "from", distance.from());
    checkPlace(bank, body, "to", distance.to());
    return distance;
  }

  @Override
  protected Optional<Problem> clash(String bank, String id, DistanceDetails details) {
    return find(
            "bank = ?1 and details.from = ?2 and details.to = ?3 and id <> ?4",
            bank,
            details.from(),
            details.to(),
            id)
        .firstResultOptional()
        .map(
            other ->
                new Problem(
                    "to",
                    details.to(),
                    "has a distance from " + details.from() + " already",
                    "Change distance " + other.id() + " instead."));
  }

  private void checkPlace(String bank, Fields body, String field, String id) {
    if (!places.isAnyPlace(bank, id)) {
      body.reject(field, "is not the id of a county, branch or source", "Add that place first.");
    }
  }
}
