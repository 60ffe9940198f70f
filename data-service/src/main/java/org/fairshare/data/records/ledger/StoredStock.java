package org.fairshare.data.records.ledger;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;

@Entity
@DiscriminatorValue("stock")
public class StoredStock extends StoredEntry<StockDetails> {
  private StockDetails details;

  @Override
  public StockDetails details() {
    return details;
  }

  @Override
  protected void setDetails(StockDetails details) {
    this.details = details;
  }
}
