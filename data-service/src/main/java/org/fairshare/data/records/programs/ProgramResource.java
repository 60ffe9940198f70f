package org.fairshare.data.records.programs;

import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.records.editing.SortedResource;

@Path("/api/banks/{bank}/programs")
@Tag(name = "Programs")
public class ProgramResource extends SortedResource<ProgramDetails> {
  ProgramResource(Programs programs) {
    super(programs, "id");
  }
}
