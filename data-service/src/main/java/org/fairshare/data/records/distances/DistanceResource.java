package org.fairshare.data.records.distances;

import io.quarkus.panache.common.Sort;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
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

@Path("/api/banks/{bank}/distances")
@Tag(name = "Distances")
public class DistanceResource extends RecordResource<DistanceDetails> {
  DistanceResource(Distances distances) {
    super(distances);
  }

  @GET
  @Operation(summary = "List the stated distances")
  public Page<Stored<DistanceDetails>> list(
      @RestPath String bank,
      @RestQuery @Nullable String from,
      @RestQuery @Nullable String to,
      @BeanParam Paging paging) {
    Where where =
        inBank(bank)
            .andIfGiven("details.from = ?", "from", from, Format.ID)
            .andIfGiven("details.to = ?", "to", to, Format.ID);
    return page(where, Sort.by("details.from", "details.to").disableEscaping(), paging);
  }
}
