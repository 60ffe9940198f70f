package org.fairshare.data.planning.runs;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.queue.Priority;
import org.fairshare.data.core.queue.SolveResource;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.data.core.support.RequestKey;
import org.fairshare.data.core.support.Where;
import org.fairshare.data.planning.months.Coverage;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.plan.Plan;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.kit.turns.TakesMemory;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/runs")
@Tag(name = "Runs")
public class RunResource extends SolveResource<Run, RunView> {

  private final Runs runs;
  private final RunRequestReader requests;
  private final QueueLimits limits;
  private final RunLifecycle lifecycle;

  RunResource(Runs runs, RunRequestReader requests, QueueLimits limits, RunLifecycle lifecycle) {
    super(runs);

    this.runs = runs;
    this.requests = requests;
    this.limits = limits;
    this.lifecycle = lifecycle;
  }

  @POST
  @ResponseStatus(202)
  @Operation(
      summary = "Ask for a plan",
      description = "The run freezes its scenario, and waits for a solver.")
  public RunView create(
      @RestPath String bank,
      @RestHeader(RequestKey.HEADER) @Parameter(description = SAME_KEY) @Nullable String key,
      @Schema(implementation = RunRequest.class) Fields body) {
    return submit(bank, key, body, locked -> enqueue(locked, body));
  }

  @GET
  @Operation(
      summary = "List the runs, newest first",
      description = "The points of studies are left out.")
  public Page<RunView> list(
      @RestPath String bank,
      @RestQuery @Schema(examples = "2016-12") @Nullable String month,
      @RestQuery @Schema(implementation = FoodType.class) @Nullable String foodType,
      @RestQuery @Schema(implementation = RunState.class) @Nullable String state,
      @BeanParam Paging paging) {
    Where where =
        inBank(bank)
            .and("studyId is null")
            .andIfGiven("month = ?", "month", month, Format.MONTH)
            .andIfGiven("foodType = ?", "foodType", foodType, FoodType.FORMAT)
            .andIfGiven("task.state = ?", "state", state, RunState.FORMAT);
    return page(where, paging);
  }

  @GET
  @Path("/{id}/scenario")
  @TakesMemory(mebibytes = 48)
  @Operation(summary = "Read a run's frozen scenario")
  public Scenario scenario(@RestPath String bank, @RestPath String id) {
    return runs.scenarioOf(require(bank, id));
  }

  @GET
  @Path("/{id}/plan")
  @TakesMemory(mebibytes = 48)
  @Operation(summary = "Read a run's plan", description = "409 while it has none.")
  public Plan plan(@RestPath String bank, @RestPath String id) {
    Run run = require(bank, id);
    return runs.planOf(run).orElseThrow(run::lackOfPlan);
  }

  @POST
  @Path("/{id}/approve")
  @Operation(
      summary = "Approve a run as its month's plan",
      description = "409 for a what-if, and for a month that has ended with another plan approved.")
  public RunView approve(@RestPath String bank, @RestPath String id) {
    // Without the food bank's lock, a review that is just ending could miss this approval.
    Run run = lockWithItsBank(bank, id);
    lifecycle.approve(run, author());
    return run.view();
  }

  @Override
  protected RunView view(Run run) {
    return runs.view(run);
  }

  private Run enqueue(FoodBank bank, Fields body) {
    limits.requireRoomForARun(bank.id());
    RunInput input = requests.read(bank, body, SolveLimits.DEFAULT, Coverage.WHAT_IS_LEFT);
    return lifecycle.enqueue(bank.id(), input, Priority.ofRequest(input.limits()), author());
  }
}
