package org.fairshare.data.records.editing;

import io.quarkus.panache.common.Sort;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.jboss.resteasy.reactive.RestPath;

/** Adds a list that has no filters. */
public abstract class SortedResource<D> extends RecordResource<D> {
  private final Sort order;

  protected SortedResource(RecordKind<D, ?> kind, String orderedBy) {
    super(kind);
    order = Sort.by(orderedBy).disableEscaping();
  }

  @GET
  @Operation(summary = "List the records")
  public Page<Stored<D>> list(@RestPath String bank, @BeanParam Paging paging) {
    return page(inBank(bank), order, paging);
  }
}
