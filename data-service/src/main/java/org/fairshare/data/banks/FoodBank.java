package org.fairshare.data.banks;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

/** One food bank. Every other row belongs to one. */
@Entity
public class FoodBank {
  @Id private String id;
  private String name;
  private long revision;
  private Instant createdAt;

  protected FoodBank() {}

  public String id() {
    return id;
  }

  public String name() {
    return name;
  }

  /** Counts a change to its records, and returns the new count. */
  public long revise() {
    return ++revision;
  }

  FoodBankResource.FoodBankView view() {
    return new FoodBankResource.FoodBankView(id, name, createdAt);
  }
}
