package org.fairshare.data.records.settings;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairshare.data.records.editing.StoredRecord;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

@Entity
@Table(name = "settings")
public class StoredSettings extends StoredRecord<SettingsDetails> {
  @JdbcTypeCode(SqlTypes.JSON)
  private SettingsDetails details;

  @Override
  public SettingsDetails details() {
    return details;
  }

  @Override
  protected void setDetails(SettingsDetails details) {
    this.details = details;
  }
}
