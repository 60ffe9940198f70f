package org.fairshare.data.records.ledger;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.data.records.editing.RecordResource;
import org.fairshare.data.records.editing.Stored;
import org.jboss.resteasy.reactive.RestPath;

/** Adds the list of a kind of ledger entry. */
public abstract class EntryResource<D extends EntryDetails> extends RecordResource<D> {
  private final EntryKind<D, ?> kind;

  protected EntryResource(EntryKind<D, ?> kind) {
    super(kind);
    this.kind = kind;
  }

  @GET
  @Operation(summary = "List the records, newest first")
  public Page<Stored<D>> list(
      @RestPath String bank, @BeanParam EntryFilter filter, @BeanParam Paging paging) {
    return page(filter.narrow(inBank(bank), kind), EntryFilter.NEWEST_FIRST, paging);
  }
}
