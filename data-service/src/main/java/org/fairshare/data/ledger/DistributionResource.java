package org.fairshare.data.ledger;

import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/banks/{bank}/distributions")
@Tag(name = "Distributions")
public class DistributionResource extends EntryResource<DistributionDetails> {
  DistributionResource(Distributions distributions) {
    super(distributions);
  }
}
