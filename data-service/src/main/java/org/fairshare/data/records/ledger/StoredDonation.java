package org.fairshare.data.records.ledger;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;

@Entity
@DiscriminatorValue("donation")
public class StoredDonation extends StoredEntry<DonationDetails> {
  private DonationDetails details;

  @Override
  public DonationDetails details() {
    return details;
  }

  @Override
  protected void setDetails(DonationDetails details) {
    this.details = details;
  }
}
