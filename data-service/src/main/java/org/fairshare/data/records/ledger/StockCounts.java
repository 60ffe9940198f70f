package org.fairshare.data.records.ledger;

import jakarta.inject.Singleton;
import org.fairshare.data.records.places.Branches;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.FoodType;

@Singleton
public class StockCounts extends EntryKind<StockDetails, StoredStock> {
  private final Branches branches;

  StockCounts(Branches branches) {
    this.branches = branches;
  }

  @Override
  public String name() {
    return "stock";
  }

  @Override
  protected StoredStock newRecord() {
    return new StoredStock();
  }

  @Override
  String namesPlace() {
    return "details.branch = ?";
  }

  @Override
  protected StockDetails read(String bank, String id, Fields body) {
    return new StockDetails(
        body.text("date", Format.DATE),
        branches
            .readReference(bank, body, "branch")
            .orElseGet(() -> body.text("branch", Format.ID)),
        body.text("foodType", FoodType.FORMAT),
        body.number("pounds", Range.POUNDS),
        body.optionalText("entryNo", Format.TEXT).orElse(null));
  }
}
