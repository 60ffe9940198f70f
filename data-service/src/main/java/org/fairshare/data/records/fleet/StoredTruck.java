package org.fairshare.data.records.fleet;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairshare.data.records.editing.StoredRecord;

@Entity
@Table(name = "truck")
public class StoredTruck extends StoredRecord<TruckDetails> {
  private TruckDetails details;

  @Override
  public TruckDetails details() {
    return details;
  }

  @Override
  protected void setDetails(TruckDetails details) {
    this.details = details;
  }
}
