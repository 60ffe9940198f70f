package org.fairshare.data.records.places;

import io.quarkus.panache.common.Sort;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.data.records.editing.RecordResource;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.domain.input.Format;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Adds the list of a kind of place. */
public abstract class PlaceResource<D> extends RecordResource<D> {
  public static final String NAME_OR_ID_HOLDS =
      "locate(lower(?), lower(details.name)) > 0 or locate(lower(?), lower(id)) > 0";

  protected PlaceResource(RecordKind<D, ?> kind) {
    super(kind);
  }

  @GET
  @Operation(summary = "List the records, by id")
  public Page<Stored<D>> list(
      @RestPath String bank,
      @RestQuery @Parameter(description = "A part of the name or the id, in any case")
          @Nullable String search,
      @BeanParam Paging paging) {

    return page(
        inBank(bank).andIfGiven(NAME_OR_ID_HOLDS, "search", search, Format.TEXT),
        Sort.by("id"),
        paging);
  }
}
