package org.fairshare.data.records.ledger;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;

@Entity
@DiscriminatorValue("distribution")
public class StoredDistribution extends StoredEntry<DistributionDetails> {
  private DistributionDetails details;

  @Override
  public DistributionDetails details() {
    return details;
  }

  @Override
  protected void setDetails(DistributionDetails details) {
    this.details = details;
  }
}
