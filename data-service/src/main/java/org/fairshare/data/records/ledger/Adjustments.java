package org.fairshare.data.records.ledger;

import jakarta.inject.Singleton;

/** Spoilage, repacking and corrections after a count. They change stock, and nothing else. */
@Singleton
public class Adjustments extends StockChanges<StoredAdjustment> {
  @Override
  public String name() {
    return "adjustments";
  }

  @Override
  protected StoredAdjustment newRecord() {
    return new StoredAdjustment();
  }
}
