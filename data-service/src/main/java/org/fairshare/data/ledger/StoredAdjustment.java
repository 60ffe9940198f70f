package org.fairshare.data.ledger;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;

@Entity
@DiscriminatorValue("adjustment")
public class StoredAdjustment extends StoredStockChange {}
