package org.fairshare.data.records.places;

import jakarta.persistence.DiscriminatorColumn;
import jakarta.persistence.Entity;
import jakarta.persistence.Inheritance;
import jakarta.persistence.Table;
import org.fairshare.data.records.editing.StoredRecord;

/** A county, branch or national source. They share one set of ids. */
@Entity
@Table(name = "place")
@Inheritance
@DiscriminatorColumn(name = "kind")
public abstract class StoredPlace<D> extends StoredRecord<D> {}
