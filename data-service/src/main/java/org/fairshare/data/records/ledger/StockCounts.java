package org.fairshare.data.records.ledger;

import jakarta.inject.Singleton;

@Singleton
public class StockCounts extends EntryKind<StockDetails, StoredStock> {

  StockCounts() {
    super("stock", StockDetails.class, StoredStock::new);
  }
}
