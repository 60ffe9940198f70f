package org.fairshare.data.records.ledger;

import jakarta.persistence.DiscriminatorColumn;
import jakarta.persistence.Entity;
import jakarta.persistence.Inheritance;
import jakarta.persistence.Table;
import org.fairshare.data.records.editing.StoredRecord;

/** A dated line of the ledger. */
@Entity
@Table(name = "entry")
@Inheritance
@DiscriminatorColumn(name = "kind")
public abstract class StoredEntry<D> extends StoredRecord<D> {}
