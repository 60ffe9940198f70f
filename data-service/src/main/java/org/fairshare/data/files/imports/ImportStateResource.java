package org.fairshare.data.files.imports;

import static java.util.Objects.requireNonNullElse;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.files.imports.job.Meaning;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.kit.access.Needs;
import org.fairshare.kit.access.Role;
import org.fairshare.kit.http.Refusal;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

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
  public List<Meaning> meanings(@RestPath String bank) {
    return memory.all(banks.require(bank).id());
  }

  @DELETE
  @Path("/import-meanings")
  @Operation(summary = "Forget those meanings, or the one with this topic and text")
  public void forget(
      @RestPath String bank,
      @RestQuery @Parameter(description = "Such as foodType") @Nullable String topic,
      @RestQuery @Nullable String text,
      @Context UriInfo uri) {
    banks.require(bank);
    Set<String> asked = uri.getQueryParameters().keySet();
    // A word of punctuation alone is listed with an empty text.
    String word = requireNonNullElse(text, "");
    if (asked.isEmpty()) {
      memory.forgetAll(bank);
    } else if (topic == null || !asked.equals(Set.of("topic", "text"))) {
      throw new InvalidInputException(
          List.of(
              new Problem(
                  "The query",
                  String.join(", ", asked),
                  "does not name one answer",
                  "Give topic and text to forget one, or no query to forget all.")));
    } else if (!memory.forget(bank, topic, word)) {
      throw Refusal.noSuch(bank, "remembered answer about", word);
    }
  }
}
