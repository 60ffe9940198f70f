package org.fairshare.data.records.agencies;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairshare.data.records.editing.StoredRecord;

@Entity
@Table(name = "agency")
public class StoredAgency extends StoredRecord<AgencyDetails> {
  private AgencyDetails details;

  @Override
  public AgencyDetails details() {
    return details;
  }

  @Override
  protected void setDetails(AgencyDetails details) {
    this.details = details;
  }
}
