package org.fairshare.data.records.fleet;

import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.records.editing.SortedResource;

@Path("/api/banks/{bank}/donors")
@Tag(name = "Donors")
public class DonorResource extends SortedResource<DonorDetails> {
  DonorResource(Donors donors) {
    super(donors, "details.name");
  }
}
