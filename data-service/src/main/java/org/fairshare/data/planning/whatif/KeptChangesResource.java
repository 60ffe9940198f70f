package org.fairshare.data.planning.whatif;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.queue.Priority;
import org.fairshare.data.planning.months.WhatIfPlaces;
import org.fairshare.data.planning.runs.QueueLimits;
import org.fairshare.data.planning.runs.RunInput;
import org.fairshare.data.planning.runs.RunLifecycle;
import org.fairshare.data.planning.runs.RunView;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.scenario.FoodType;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/kept-changes")
@Tag(name = "Runs")
public class KeptChangesResource {
  /** The body, for the OpenAPI document. */
  public record KeptChanges(
      @Schema(examples = "2016-12") String month,
      FoodType foodType,
      @Schema(
              type = SchemaType.OBJECT,
              description = "As in a request for a run. They become settings.")
          @Nullable Map<String, Object> parameters,
      @Nullable WhatIfPlaces suppose) {}

  private final FoodBanks banks;
  private final Keeping keeping;
  private final QueueLimits limits;
  private final RunLifecycle runs;
  private final SecurityIdentity caller;

  KeptChangesResource(
      FoodBanks banks,
      Keeping keeping,
      QueueLimits limits,
      RunLifecycle runs,
      SecurityIdentity caller) {
    this.banks = banks;
    this.keeping = keeping;
    this.limits = limits;
    this.runs = runs;
    this.caller = caller;
  }

  @POST
  @Transactional
  @ResponseStatus(202)
  @Operation(
      summary = "Write a what-if's changes into the records, and ask for the month's plan",
      description =
          "All or nothing: if any change is refused, or the month cannot be planned, no record"
              + " changes.")
  public RunView keep(
      @RestPath String bank, @Schema(implementation = KeptChanges.class) Fields body) {
    Keeping.Inputs inputs = keeping.write(banks.lock(bank), body);
    keeping.requirePossible(bank, inputs);
    return enqueue(bank, inputs.asked());
  }

  @POST
  @Path("/trial")
  @ResponseStatus(202)
  @Operation(
      summary = "Ask for the plan that keeping these changes would give",
      description = "It is a what-if, and no record changes.")
  public RunView tryOut(
      @RestPath String bank, @Schema(implementation = KeptChanges.class) Fields body) {
    Keeping.Inputs inputs = writeAndRollBack(bank, body);
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              limits.requireRoomForARun(banks.lock(bank).id());
              RunView trial = enqueue(bank, inputs.asked().asWhatIf());
              inputs.others().forEach(other -> enqueue(bank, other.asWhatIf()));
              return trial;
            });
  }

  /** A trial takes the very way that keeping does, so the two cannot differ. */
  private Keeping.Inputs writeAndRollBack(String bank, Fields body) {
    QuarkusTransaction.begin();
    try {
      return keeping.write(banks.lock(bank), body);
    } finally {
      QuarkusTransaction.rollback();
    }
  }

  private RunView enqueue(String bank, RunInput input) {
    return runs.enqueue(bank, input, Priority.INTERACTIVE, caller.getPrincipal().getName()).view();
  }
}
