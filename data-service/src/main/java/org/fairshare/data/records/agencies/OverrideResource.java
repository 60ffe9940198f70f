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
import org.fairshare.domain.input.Format;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/overrides")
@Tag(name = "Overrides")
public class OverrideResource extends RecordResource<OverrideDetails> {
  OverrideResource(Overrides overrides) {
    super(overrides);
  }

  @GET
  @Operation(summary = "List the floors, fixed pounds, restarts and commitments, by agency")
  public Page<Stored<OverrideDetails>> list(
      @RestPath String bank,
      @RestQuery @Parameter(description = "An agency's id") @Nullable String agency,
      @RestQuery @Parameter(description = "Those of this month, and those that hold every month")
          @Nullable String month,
      @BeanParam Paging paging) {
    Where where =
        inBank(bank)
            .andIfGiven("details.agency = ?", "agency", agency, Format.ID)
            .andIfGiven("details.month = ? or details.month is null", "month", month, Format.MONTH);
    Sort order = Sort.by("details.agency", "details.month", "details.kind", "details.foodType");
    return page(where, order.disableEscaping(), paging);
  }
}
