package org.fairshare.data.records.ledger;

import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/banks/{bank}/stock")
@Tag(name = "Stock")
public class StockResource extends EntryResource<StockDetails> {
  StockResource(StockCounts stock) {
    super(stock);
  }
}
