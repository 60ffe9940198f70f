package org.fairshare.data.records.fleet;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairshare.data.records.editing.StoredRecord;

@Entity
@Table(name = "holiday")
public class StoredHoliday extends StoredRecord<HolidayDetails> {
  private HolidayDetails details;

  @Override
  public HolidayDetails details() {
    return details;
  }

  @Override
  protected void setDetails(HolidayDetails details) {
    this.details = details;
  }
}
