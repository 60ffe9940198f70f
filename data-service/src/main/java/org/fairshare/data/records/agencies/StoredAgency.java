package org.fairshare.data.records.agencies;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairshare.data.records.editing.PlainRecord;

@Entity
@Table(name = "agency")
public class StoredAgency extends PlainRecord<AgencyDetails> {}
