package org.fairshare.data.records.ledger;

import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/banks/{bank}/transfers")
@Tag(name = "Transfers")
public class TransferResource extends EntryResource<StockChangeDetails> {
  TransferResource(Transfers transfers) {
    super(transfers);
  }
}
