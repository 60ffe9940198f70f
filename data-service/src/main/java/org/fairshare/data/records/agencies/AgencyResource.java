package org.fairshare.data.records.agencies;

import io.quarkus.panache.common.Sort;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.data.core.support.Where;
import org.fairshare.data.records.editing.RecordResource;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.places.PlaceResource;
import org.fairshare.domain.input.Format;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/agencies")
@Tag(name = "Agencies")
public class AgencyResource extends RecordResource<AgencyDetails> {
  AgencyResource(Agencies agencies) {
    super(agencies);
  }

  @GET
  @Operation(summary = "List the records, by id")
  public Page<Stored<AgencyDetails>> list(
      @RestPath String bank,
      @RestQuery @Parameter(description = "A part of the name or the id, in any case")
          @Nullable String search,
      @RestQuery @Parameter(description = "A county's id") @Nullable String county,
      @BeanParam Paging paging) {
    Where where =
        inBank(bank)
            .andIfGiven(PlaceResource.NAME_OR_ID_HOLDS, "search", search, Format.TEXT)
            .andIfGiven("details.county = ?", "county", county, Format.ID);
    return page(where, Sort.by("id"), paging);
  }
}
