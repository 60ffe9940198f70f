package org.fairshare.data.records.fleet;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairshare.data.records.editing.StoredRecord;

@Entity
@Table(name = "donor")
public class StoredDonor extends StoredRecord<DonorDetails> {
  private DonorDetails details;

  @Override
  public DonorDetails details() {
    return details;
  }

  @Override
  protected void setDetails(DonorDetails details) {
    this.details = details;
  }
}
