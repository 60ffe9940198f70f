package org.fairshare.data.records.ledger;

import jakarta.inject.Singleton;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;

/** A move between branches is two entries: a negative one where it starts, and a positive one. */
@Singleton
public class Transfers extends EntryKind<StockChangeDetails, StoredTransfer> {

  Transfers() {
    super("transfers", StockChangeDetails.class, StoredTransfer::new);
  }

  @Override
  protected StockChangeDetails read(String bank, String id, Fields body) {
    body.text("branch", Format.ID);
    return super.read(bank, id, body);
  }
}
