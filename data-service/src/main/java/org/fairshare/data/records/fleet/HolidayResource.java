package org.fairshare.data.records.fleet;

import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.records.editing.SortedResource;

@Path("/api/banks/{bank}/holidays")
@Tag(name = "Holidays")
public class HolidayResource extends SortedResource<HolidayDetails> {
  HolidayResource(Holidays holidays) {
    super(holidays, "details.date");
  }
}
