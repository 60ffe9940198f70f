package org.fairshare.data.ledger;

import io.quarkus.panache.common.Sort;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.fairshare.data.records.RecordResource;
import org.fairshare.data.records.Stored;
import org.fairshare.data.support.Page;
import org.fairshare.data.support.Paging;
import org.fairshare.data.support.Where;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.FoodType;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Adds the list of a kind of ledger entry. */
public abstract class EntryResource<D extends EntryDetails> extends RecordResource<D> {
  public record EntryFilter(
      @RestQuery
          @Parameter(description = "The first date")
          @Schema(implementation = LocalDate.class)
          @Nullable String from,
      @RestQuery @Parameter(description = "The last date") @Schema(implementation = LocalDate.class)
          @Nullable String to,
      @RestQuery @Schema(implementation = FoodType.class) @Nullable String foodType,
      @RestQuery @Parameter(description = "The id of a county, source or branch")
          @Nullable String place,
      @RestQuery @Nullable String entryNo) {}

  private final EntryKind<D, ?> kind;

  protected EntryResource(EntryKind<D, ?> kind) {
    super(kind);
    this.kind = kind;
  }

  @GET
  @Operation(summary = "List the records, newest first")
  public Page<Stored<D>> list(
      @RestPath String bank, @BeanParam EntryFilter filter, @BeanParam Paging paging) {
    Where where =
        inBank(bank)
            .andIfGiven("details.date >= ?", "from", filter.from(), Format.DATE)
            .andIfGiven("details.date <= ?", "to", filter.to(), Format.DATE)
            .andIfGiven("details.foodType = ?", "foodType", filter.foodType(), FoodType.FORMAT)
            .andIfGiven(kind.namesPlace(), "place", filter.place(), Format.ID)
            .andIfGiven("details.entryNo = ?", "entryNo", filter.entryNo(), Format.TEXT);
    return page(where, Sort.descending("details.date", "id").disableEscaping(), paging);
  }
}
