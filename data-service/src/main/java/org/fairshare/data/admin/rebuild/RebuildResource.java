package org.fairshare.data.admin.rebuild;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.outbox.Journal;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.core.support.Sql;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/api/report-rebuild")
@Tag(name = "Rebuild")
public class RebuildResource {
  public record Rebuild(
      @Schema(description = "Zero once every fact is on its way") long foodBanksLeft) {}

  private final Journal journal;
  private final Outbox outbox;

  RebuildResource(Journal journal, Outbox outbox) {
    this.journal = journal;
    this.outbox = outbox;
  }

  @POST
  @ResponseStatus(202)
  @Operation(
      summary = "Send the report service all that it needs, again",
      description = "It fills an empty report database, and does a full one no harm.")
  public Rebuild start() {
    List<String> banks =
        QuarkusTransaction.requiringNew()
            .call(() -> Sql.list(String.class, "select id from food_bank"));
    banks.forEach(bank -> QuarkusTransaction.requiringNew().run(() -> breakOff(bank)));
    return read();
  }

  @GET
  @Operation(summary = "Read how far the rebuild is")
  public Rebuild read() {
    return new Rebuild(QuarkusTransaction.requiringNew().call(journal::countRebuilding));
  }

  private void breakOff(String bank) {
    journal.breakOff(bank);
    outbox.addEmpty(bank);
  }
}
