package org.fairshare.data.records.ledger;

import jakarta.inject.Inject;
import org.fairshare.data.records.places.Branches;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.FoodType;

/** The rules that adjustments and transfers share. */
abstract class StockChanges<E extends StoredEntry<StockChangeDetails>>
    extends EntryKind<StockChangeDetails, E> {
  @Inject Branches branches;

  @Override
  String namesPlace() {
    return "details.branch = ?";
  }

  @Override
  protected StockChangeDetails read(String bank, String id, Fields body) {
    return new StockChangeDetails(
        body.text("date", Format.DATE),
        branches.readReference(bank, body, "branch").orElse(null),
        body.text("foodType", FoodType.FORMAT),
        body.number("pounds", EntryDetails.SIGNED_POUNDS),
        body.optionalText("entryNo", Format.TEXT).orElse(null));
  }
}
