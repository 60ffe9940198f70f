package org.fairshare.data.files.imports;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.kit.access.Needs;
import org.fairshare.kit.access.Role;
import org.jboss.resteasy.reactive.RestPath;

/** What surrounds the imports: those that are running, and what is remembered for the next. */
@Path("/api/banks/{bank}")
@Tag(name = "Imports")
@Transactional
public class ImportStateResource {
  private final FoodBanks banks;
  private final ImportMemory memory;
  private final ProgressBoard board;
  private final StartedImports started;

  ImportStateResource(
      FoodBanks banks, ImportMemory memory, ProgressBoard board, StartedImports started) {
    this.started = started;
    this.banks = banks;
    this.memory = memory;
    this.board = board;
  }

  @GET
  @Path("/started-imports/{id}")
  @Needs(Role.PLANNER)
  @Operation(
      summary = "Follow a started import, for up to a day after its end",
      description = "It needs a planner, since the report may hold a confidential address.")
  public StartedImport.View started(@RestPath String bank, @RestPath String id) {
    return started.require(banks.require(bank).id(), id);
  }

  @GET
  @Path("/import-progress")
  @Operation(summary = "See how far the running imports of over 50,000 rows have come")
  public List<ImportProgress.View> progress(@RestPath String bank) {
    return board.running(banks.require(bank).id());
  }

  @GET
  @Path("/import-meanings")
  @Operation(summary = "List what the food bank has said that the words in its files mean")
  public List<ImportMemory.Meaning> meanings(@RestPath String bank) {
    return memory.all(banks.require(bank).id());
  }

  @DELETE
  @Path("/import-meanings")
  @Operation(summary = "Forget those meanings")
  public void forget(@RestPath String bank) {
    memory.forget(banks.require(bank).id());
  }
}
