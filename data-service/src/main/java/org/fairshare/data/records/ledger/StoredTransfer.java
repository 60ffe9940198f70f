package org.fairshare.data.records.ledger;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;

@Entity
@DiscriminatorValue("transfer")
public class StoredTransfer extends StoredStockChange {}
