package org.fairshare.data.records.ledger;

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

@Path("/api/banks/{bank}/distributions")
@Tag(name = "Distributions")
public class DistributionResource extends RecordResource<DistributionDetails> {
  private final Distributions distributions;

  DistributionResource(Distributions distributions) {
    super(distributions);
    this.distributions = distributions;
  }

  @GET
  @Operation(summary = "List the records, newest first")
  public Page<Stored<DistributionDetails>> list(
      @RestPath String bank,
      @BeanParam EntryFilter filter,
      @RestQuery @Parameter(description = "An agency's id") @Nullable String agency,
      @BeanParam Paging paging) {
    Where where =
        filter
            .narrow(inBank(bank), distributions)
            .andIfGiven("details.agency = ?", "agency", agency, Format.ID);
    return page(where, EntryFilter.NEWEST_FIRST, paging);
  }
}
