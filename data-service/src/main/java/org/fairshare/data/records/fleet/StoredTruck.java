package org.fairshare.data.records.fleet;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairshare.data.records.editing.PlainRecord;

@Entity
@Table(name = "truck")
public class StoredTruck extends PlainRecord<TruckDetails> {}
