package org.fairshare.data.records.places;

import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/banks/{bank}/sources")
@Tag(name = "Sources")
public class SourceResource extends PlaceResource<SourceDetails> {
  SourceResource(Sources sources) {
    super(sources);
  }
}
