package org.fairshare.data.records.places;

import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/banks/{bank}/counties")
@Tag(name = "Counties")
public class CountyResource extends PlaceResource<CountyDetails> {
  CountyResource(Counties counties) {
    super(counties);
  }
}
