package org.fairshare.data.admin.rebuild;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.DeletedBanks;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.domain.events.Fact;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/api/report-rebuild")
@Tag(name = "Rebuild")
@Transactional
public class RebuildResource {
  public record Rebuild(
      @Schema(description = "Zero once every fact is on its way") long foodBanksLeft) {}

  private final RebuildQueue queue;
  private final DeletedBanks deleted;
  private final Outbox outbox;

  RebuildResource(RebuildQueue queue, DeletedBanks deleted, Outbox outbox) {
    this.deleted = deleted;
    this.outbox = outbox;
    this.queue = queue;
  }

  @POST
  @ResponseStatus(202)
  @Operation(
      summary = "Send the report service all that it needs, again",
      description = "It fills an empty report database, and does a full one no harm.")
  public Rebuild start() {
    queue.addAllBanks();
    deleted.all().forEach(bank -> outbox.add(new Fact.BankDeleted(bank)));
    return read();
  }

  @GET
  @Operation(summary = "Read how far the rebuild is")
  public Rebuild read() {
    return new Rebuild(queue.count());
  }
}
