package org.fairshare.data.ledger;

import jakarta.persistence.DiscriminatorValue;
import jakarta.persistence.Entity;

@Entity
@DiscriminatorValue("transfer")
public class StoredTransfer extends StoredStockChange {}
