package org.fairshare.data.planning.runs;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.queue.Priority;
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
import org.fairshare.kit.openapi.CommonResponses;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/runs")
@Tag(name = "Runs")
@Produces(MediaType.APPLICATION_JSON)
@Transactional
public class RunResource {

  private final FoodBanks banks;
  private final Runs runs;
  private final RunRequestReader requests;
  private final QueueLimits limits;
  private final RunLifecycle lifecycle;
  private final SecurityIdentity caller;

  RunResource(
      FoodBanks banks,
      Runs runs,
      RunRequestReader requests,
      QueueLimits limits,
      RunLifecycle lifecycle,
      SecurityIdentity caller) {
    this.banks = banks;
    this.runs = runs;
    this.requests = requests;
    this.limits = limits;
    this.lifecycle = lifecycle;
    this.caller = caller;
  }

  @POST
  @ResponseStatus(202)
  @Extension(name = CommonResponses.STATUS, value = "202")
  @Operation(
      summary = "Ask for a plan",
      description = "The run freezes its scenario, and waits for a solver.")
  @RequestBody(
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = RunRequest.class)))
  public RunView create(
      @RestPath String bank,
      @RestHeader(RequestKey.HEADER)
          @Parameter(description = "The same key and body again give the same run")
          @Nullable String key,
      Fields body) {
    FoodBank locked = banks.lock(bank);
    Optional<RequestKey> request = RequestKey.of(key, body);
    Run run =
        request
            .flatMap(given -> given.earlierIn(runs, bank))
            .orElseGet(() -> enqueue(locked, body));
    request.ifPresent(run::rememberRequest);
    return run.view();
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
        Where.bank(banks.require(bank).id())
            .and("studyId is null")
            .andIfGiven("month = ?", "month", month, Format.MONTH)
            .andIfGiven("foodType = ?", "foodType", foodType, FoodType.FORMAT)
            .andIfGiven("task.state = ?", "state", state, RunState.FORMAT);
    return paging.of(runs.newestFirst(where), Run::view);
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read a run's state")
  public RunView read(@RestPath String bank, @RestPath String id) {
    return runs.require(bank, id).view();
  }

  @GET
  @Path("/{id}/scenario")
  @Operation(summary = "Read a run's frozen scenario")
  public Scenario scenario(@RestPath String bank, @RestPath String id) {
    return runs.scenarioOf(runs.require(bank, id));
  }

  @GET
  @Path("/{id}/plan")
  @Operation(summary = "Read a run's plan", description = "409 while it has none.")
  public Plan plan(@RestPath String bank, @RestPath String id) {
    Run run = runs.require(bank, id);
    return runs.planOf(run).orElseThrow(run::lackOfPlan);
  }

  @POST
  @Path("/{id}/cancel")
  @ResponseStatus(202)
  @Extension(name = CommonResponses.STATUS, value = "202")
  @Operation(
      summary = "Cancel a run",
      description =
          "A running solve stops and keeps its best plan. A run that has ended stays as it is.")
  public RunView cancel(@RestPath String bank, @RestPath String id) {
    Run run = runs.lock(bank, id);
    lifecycle.cancel(run);
    return run.view();
  }

  @POST
  @Path("/{id}/approve")
  @Operation(summary = "Approve a run as its month's plan")
  public RunView approve(@RestPath String bank, @RestPath String id) {
    Run run = runs.lock(bank, id);
    lifecycle.approve(run, caller.getPrincipal().getName());
    return run.view();
  }

  private Run enqueue(FoodBank bank, Fields body) {
    limits.requireRoomForARun(bank.id());
    RunInput input = requests.read(bank, body, SolveLimits.DEFAULT, Coverage.WHAT_IS_LEFT);
    return lifecycle.enqueue(
        bank.id(), input, Priority.ofRequest(input.limits()), caller.getPrincipal().getName());
  }
}
