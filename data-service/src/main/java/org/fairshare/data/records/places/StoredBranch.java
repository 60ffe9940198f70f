package org.fairshare.data.records.places;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;

@Entity
@DiscriminatorValue("branch")
public class StoredBranch extends StoredPlace<BranchDetails> {
  private BranchDetails details;

  @Override
  public BranchDetails details() {
    return details;
  }

  @Override
  protected void setDetails(BranchDetails details) {
    this.details = details;
  }
}
