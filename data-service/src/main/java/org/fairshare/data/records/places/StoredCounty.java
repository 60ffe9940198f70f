package org.fairshare.data.records.places;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;

@Entity
@DiscriminatorValue("county")
public class StoredCounty extends StoredPlace<CountyDetails> {
  private CountyDetails details;

  @Override
  public CountyDetails details() {
    return details;
  }

  @Override
  protected void setDetails(CountyDetails details) {
    this.details = details;
  }
}
