package org.fairshare.data.deliveries.schedules;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.queue.SolveResource;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.data.core.support.RequestKey;
import org.fairshare.data.core.support.Where;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.kit.access.Needs;
import org.fairshare.kit.access.Role;
import org.fairshare.kit.turns.TakesMemory;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/schedules")
@Tag(name = "Schedules")
public class ScheduleResource extends SolveResource<Schedule, ScheduleView> {

  private final Schedules schedules;
  private final ScheduleLifecycle lifecycle;
  private final ScheduleBasis basis;

  ScheduleResource(Schedules schedules, ScheduleLifecycle lifecycle, ScheduleBasis basis) {
    super(schedules);

    this.schedules = schedules;
    this.lifecycle = lifecycle;
    this.basis = basis;
  }

  @POST
  @ResponseStatus(202)
  @TakesMemory(mebibytes = Schedules.MEBIBYTES_TO_MAKE)
  @Operation(
      summary = "Ask for a month's delivery calendar",
      description =
          "It routes the month's approved plans, else the latest. 409 if the month has no plan with"
              + " agencies.")
  public ScheduleView create(
      @RestPath String bank,
      @RestHeader(RequestKey.HEADER) @Parameter(description = SAME_KEY) @Nullable String key,
      @Schema(implementation = ScheduleRequest.class) Fields body) {
    return submit(bank, key, body, locked -> lifecycle.enqueue(bank, body));
  }

  @GET
  @Operation(
      summary = "List the schedules, newest first",
      description = "Alternatives are left out, unless they were approved.")
  public Page<ScheduleView> list(
      @RestPath String bank,
      @RestQuery @Schema(examples = "2027-01") @Nullable String month,
      @BeanParam Paging paging) {
    Where where =
        inBank(bank)
            .and("alternative is null or approvedAt is not null")
            .andIfGiven("month = ?", "month", month, Format.MONTH);
    return page(where, paging);
  }

  @GET
  @Path("/{id}/problem")
  @TakesMemory(mebibytes = Schedules.MEBIBYTES_TO_MAKE)
  @Needs(Role.PLANNER)
  @Operation(
      summary = "Read a schedule's frozen routing problem",
      description =
          "It is a file for `fairshare route`. It needs a planner, since it says where confidential"
              + " agencies are.")
  @APIResponse(
      responseCode = "200",
      description = "OK",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(type = SchemaType.OBJECT)))
  public Response problem(@RestPath String bank, @RestPath String id) {
    String json = Json.write(schedules.jobOf(require(bank, id)).problem());
    return Response.ok(json.getBytes(UTF_8), MediaType.APPLICATION_JSON).build();
  }

  @GET
  @Path("/{id}/routes")
  @TakesMemory(mebibytes = Schedules.MEBIBYTES_TO_READ)
  @Needs(Role.PLANNER)
  @Operation(
      summary = "Read the router's answer to that problem",
      description =
          "409 while it has none. It needs a planner, since its exact times would tell where a"
              + " confidential agency is.")
  public Routes routes(@RestPath String bank, @RestPath String id) {
    return schedules.routesOf(require(bank, id));
  }

  @POST
  @Path("/{id}/approve")
  @TakesMemory(mebibytes = Schedules.MEBIBYTES_TO_READ)
  @Operation(
      summary = "Approve a schedule as its month's calendar",
      description = "409 if it would rewrite days that have passed.")
  public ScheduleView approve(@RestPath String bank, @RestPath String id) {
    Schedule schedule = lock(bank, id);
    lifecycle.approve(schedule);
    return schedule.view(null);
  }

  @Override
  protected ScheduleView view(Schedule schedule) {
    return schedule.view(null);
  }

  @Override
  protected ScheduleView viewInFull(Schedule schedule) {
    return schedule.view(schedule.task().state().isFinal() ? basis.isStale(schedule) : null);
  }
}
