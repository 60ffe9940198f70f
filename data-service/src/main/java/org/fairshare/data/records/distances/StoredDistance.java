package org.fairshare.data.records.distances;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairshare.data.records.editing.StoredRecord;

@Entity
@Table(name = "distance")
public class StoredDistance extends StoredRecord<DistanceDetails> {
  private DistanceDetails details;

  @Override
  public DistanceDetails details() {
    return details;
  }

  @Override
  protected void setDetails(DistanceDetails details) {
    this.details = details;
  }
}
