package org.fairshare.data.records.ledger;

import jakarta.persistence.Entity;

@Entity
public abstract class StoredStockChange extends StoredEntry<StockChangeDetails> {
  private StockChangeDetails details;

  @Override
  public StockChangeDetails details() {
    return details;
  }

  @Override
  protected void setDetails(StockChangeDetails details) {
    this.details = details;
  }
}
