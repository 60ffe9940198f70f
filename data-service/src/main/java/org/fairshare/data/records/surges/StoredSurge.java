package org.fairshare.data.records.surges;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairshare.data.records.editing.PlainRecord;

@Entity
@Table(name = "surge")
public class StoredSurge extends PlainRecord<SurgeDetails> {}
