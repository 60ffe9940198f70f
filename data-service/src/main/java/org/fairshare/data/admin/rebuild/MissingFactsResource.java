package org.fairshare.data.admin.rebuild;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.outbox.Announcement;
import org.fairshare.kit.access.Needs;
import org.fairshare.kit.access.Role;
import org.jboss.resteasy.reactive.RestPath;

/**
 * For a report service that misses a fact while it answers a viewer, whose token it sends. The
 * gateway does not lead here.
 */
@Path("/internal/banks/{bank}/facts")
@Needs(Role.VIEWER)
@Transactional
public class MissingFactsResource {
  private final FoodBanks banks;
  private final RebuildQueue queue;
  private final SolveFacts solves;

  MissingFactsResource(FoodBanks banks, RebuildQueue queue, SolveFacts solves) {
    this.banks = banks;
    this.queue = queue;
    this.solves = solves;
  }

  /**
   * Answered at once and not through Kafka, where copies would add to the lag that called for them.
   */
  @GET
  @Path("/{id}")
  @Operation(hidden = true)
  public List<String> ofSolve(@RestPath String bank, @RestPath UUID id) {
    return solves.of(bank, id).stream().map(Announcement::encoded).toList();
  }

  @POST
  @Operation(hidden = true)
  public void sendAllAgain(@RestPath String bank) {
    queue.addUnlessUnderWay(banks.require(bank).id());
  }
}
