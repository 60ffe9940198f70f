package org.fairshare.data.records.fleet;

import io.quarkus.panache.common.Sort;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.data.records.editing.RecordResource;
import org.fairshare.data.records.editing.Stored;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks/{bank}/holidays")
@Tag(name = "Holidays")
public class HolidayResource extends RecordResource<HolidayDetails> {
  HolidayResource(Holidays holidays) {
    super(holidays);
  }

  @GET
  @Operation(summary = "List the holidays, by date")
  public Page<Stored<HolidayDetails>> list(@RestPath String bank, @BeanParam Paging paging) {
    return page(inBank(bank), Sort.by("details.date").disableEscaping(), paging);
  }
}
