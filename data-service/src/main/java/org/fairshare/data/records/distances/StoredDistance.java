package org.fairshare.data.records.distances;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairshare.data.records.editing.PlainRecord;

@Entity
@Table(name = "distance")
public class StoredDistance extends PlainRecord<DistanceDetails> {}
