package org.fairshare.data.records.ledger;

import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/banks/{bank}/donations")
@Tag(name = "Donations")
public class DonationResource extends EntryResource<DonationDetails> {
  DonationResource(Donations donations) {
    super(donations);
  }
}
