package org.fairshare.data.records.places;

import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/banks/{bank}/branches")
@Tag(name = "Branches")
public class BranchResource extends PlaceResource<BranchDetails> {
  BranchResource(Branches branches) {
    super(branches);
  }
}
