package org.fairshare.data.planning.whatif;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.queue.Priority;
import org.fairshare.data.planning.months.Coverage;
import org.fairshare.data.planning.months.Months;
import org.fairshare.data.planning.months.WhatIfPlaces;
import org.fairshare.data.planning.runs.RunInput;
import org.fairshare.data.planning.runs.RunLifecycle;
import org.fairshare.data.planning.runs.RunRequestReader;
import org.fairshare.data.planning.runs.RunView;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/kept-changes")
@Tag(name = "Runs")
@Transactional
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
  private final Months months;
  private final SupposedRecords records;
  private final RunRequestReader requests;
  private final RunLifecycle runs;

  KeptChangesResource(
      FoodBanks banks,
      Months months,
      SupposedRecords records,
      RunRequestReader requests,
      RunLifecycle runs) {
    this.banks = banks;
    this.months = months;
    this.records = records;
    this.requests = requests;
    this.runs = runs;
  }

  @POST
  @ResponseStatus(202)
  @Operation(
      summary = "Write a what-if's changes into the records, and ask for the month's plan",
      description =
          "All or nothing: if any change is refused, or the month cannot be planned, no record"
              + " changes.")
  public RunView keep(
      @RestPath String bank, @Schema(implementation = KeptChanges.class) Fields body) {
    FoodBank locked = banks.lock(bank);
    Period period =
        new Period(body.text("month", Format.MONTH), body.text("foodType", FoodType.FORMAT));
    WhatIfPlaces supposed = months.readWhatIfPlaces(locked, body.object("suppose"));
    // The settings check these.
    body.ignore("parameters");
    body.finish();
    Edit edit = records.write(bank, period.foodType(), body.json().path("parameters"), supposed);
    RunInput input =
        requests.read(
            locked, Fields.of(Json.tree(period)), SolveLimits.DEFAULT, Coverage.WHAT_IS_LEFT);
    return runs.enqueue(bank, input, Priority.INTERACTIVE, edit.author()).view();
  }
}
