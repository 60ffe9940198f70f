package org.fairshare.data.records.places;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;

@Entity
@DiscriminatorValue("source")
public class StoredSource extends StoredPlace<SourceDetails> {
  private SourceDetails details;

  @Override
  public SourceDetails details() {
    return details;
  }

  @Override
  protected void setDetails(SourceDetails details) {
    this.details = details;
  }
}
