package org.fairshare.data.records.ledger;

import jakarta.inject.Singleton;

/** Spoilage, repacking and corrections after a count. They change stock, and nothing else. */
@Singleton
public class Adjustments extends EntryKind<StockChangeDetails, StoredAdjustment> {

  Adjustments() {
    super("adjustments", StockChangeDetails.class, StoredAdjustment::new);
  }
}
