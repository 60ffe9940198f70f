package org.fairshare.data.records.editing;

import jakarta.persistence.Embedded;
import jakarta.persistence.MappedSuperclass;

/** A record that has a table to itself, with a column for each field. */
@MappedSuperclass
public abstract class PlainRecord<D> extends StoredRecord<D> {
  @Embedded private D details;

  @Override
  public D details() {
    return details;
  }

  @Override
  protected void setDetails(D details) {
    this.details = details;
  }
}
