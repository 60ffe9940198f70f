package org.fairshare.data.records.fleet;

import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.records.editing.SortedResource;

@Path("/api/banks/{bank}/trucks")
@Tag(name = "Trucks")
public class TruckResource extends SortedResource<TruckDetails> {
  TruckResource(Trucks trucks) {
    super(trucks, "id");
  }
}
