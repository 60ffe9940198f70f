package org.fairshare.data.records.ledger;

import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/banks/{bank}/adjustments")
@Tag(name = "Adjustments")
public class AdjustmentResource extends EntryResource<StockChangeDetails> {
  AdjustmentResource(Adjustments adjustments) {
    super(adjustments);
  }
}
