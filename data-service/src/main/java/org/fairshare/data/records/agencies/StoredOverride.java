package org.fairshare.data.records.agencies;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairshare.data.records.editing.StoredRecord;

@Entity
@Table(name = "agency_override")
public class StoredOverride extends StoredRecord<OverrideDetails> {
  private OverrideDetails details;

  @Override
  public OverrideDetails details() {
    return details;
  }

  @Override
  protected void setDetails(OverrideDetails details) {
    this.details = details;
  }
}
