package org.fairshare.data.records.surges;

import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.records.editing.SortedResource;

@Path("/api/banks/{bank}/surges")
@Tag(name = "Surges")
public class SurgeResource extends SortedResource<SurgeDetails> {
  SurgeResource(SurgeRecords surges) {
    super(surges, "details.until");
  }
}
