package org.fairshare.data.records.ledger;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;

@Entity
@DiscriminatorValue("adjustment")
public class StoredAdjustment extends StoredStockChange {}
