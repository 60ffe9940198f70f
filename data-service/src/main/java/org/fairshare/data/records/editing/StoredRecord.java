package org.fairshare.data.records.editing;

import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.MappedSuperclass;
import java.io.Serializable;
import java.time.Instant;

/** What every record of a food bank has, around details of type {@code D}. */
@MappedSuperclass
@IdClass(StoredRecord.Key.class)
public abstract class StoredRecord<D> {
  public record Key(String bank, String id) implements Serializable {}

  @Id private String bank;
  @Id private String id;
  private long version;
  private String changedBy;
  private Instant changedAt;

  public abstract D details();

  protected abstract void setDetails(D details);

  public String id() {
    return id;
  }

  public Stored<D> view() {
    return viewWith(details());
  }

  String bank() {
    return bank;
  }

  Stored<D> viewWith(D details) {
    return new Stored<>(id, details, version, changedBy, changedAt);
  }

  void identify(String bank, String id) {
    this.bank = bank;
    this.id = id;
  }

  void write(Edit edit, D details) {
    setDetails(details);
    version++;
    changedBy = edit.author();
    changedAt = edit.time();
  }
}
