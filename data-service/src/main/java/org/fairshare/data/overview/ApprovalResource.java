package org.fairshare.data.overview;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.planning.replanning.MonthStatus;
import org.fairshare.data.planning.replanning.MonthStatuses;
import org.fairshare.data.planning.runs.Run;
import org.fairshare.data.planning.runs.RunLifecycle;
import org.fairshare.data.planning.runs.RunView;
import org.fairshare.data.planning.runs.Runs;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/approvals")
@Tag(name = "Months")
@Transactional
public class ApprovalResource {
  /** The body, for the OpenAPI document. */
  public record ApprovalRequest(
      @Schema(required = true, description = "Of one month, and one for each food type to approve")
          List<UUID> runIds,
      @Schema(defaultValue = "false") @Nullable Boolean evenIfOvertaken) {}

  private final FoodBanks banks;
  private final Runs runs;
  private final RunLifecycle lifecycle;
  private final MonthStatuses statuses;
  private final SecurityIdentity caller;

  ApprovalResource(
      FoodBanks banks,
      Runs runs,
      RunLifecycle lifecycle,
      MonthStatuses statuses,
      SecurityIdentity caller) {
    this.banks = banks;
    this.runs = runs;
    this.lifecycle = lifecycle;
    this.statuses = statuses;
    this.caller = caller;
  }

  @POST
  @Operation(
      summary = "Approve several of a month's plans together",
      description =
          "All or nothing. 409 with OVERTAKEN if a newer plan differs from one, or its records have"
              + " changed.")
  public List<RunView> approve(
      @RestPath String bank, @Schema(implementation = ApprovalRequest.class) Fields body) {
    FoodBank locked = banks.lock(bank);
    List<String> ids = body.optionalTexts("runIds", Format.TEXT);
    boolean evenIfOvertaken = body.flag("evenIfOvertaken", false);
    if (ids.isEmpty() || ids.size() > FoodType.values().length) {
      body.reject(
          "runIds", "is not a list of one to four runs", "Give the id of each food type's run.");
    }
    body.finish();
    List<Run> chosen = ids.stream().map(id -> runs.require(bank, id)).toList();
    List<Period> periods = chosen.stream().map(Run::requireApprovable).toList();
    YearMonth month = periods.get(0).month();
    List<FoodType> types =
        periods.stream()
            .filter(period -> period.month().equals(month))
            .map(Period::foodType)
            .distinct()
            .toList();
    if (types.size() < chosen.size()) {
      body.reject(
          "runIds",
          "has runs of two months, or two of one food type",
          "Give one month's runs, one for each food type.");
      body.finish();
    }
    if (!evenIfOvertaken) {
      List<MonthStatus> now = statuses.of(locked, month, types);
      IntStream.range(0, chosen.size()).forEach(i -> requireCurrent(chosen.get(i), now.get(i)));
    }
    chosen.forEach(run -> lifecycle.approve(run, caller.getPrincipal().getName()));
    return chosen.stream().map(Run::view).toList();
  }

  private void requireCurrent(Run run, MonthStatus status) {
    if (runs.overtaking(run).isPresent()) {
      throw new Refusal(
          ErrorCode.OVERTAKEN,
          "There is a newer " + status.foodType() + " plan, which differs from this one.");
    }
    if (status.stale() || !status.problems().isEmpty()) {
      throw new Refusal(
          ErrorCode.OVERTAKEN,
          "The records have changed since this " + status.foodType() + " plan was made.");
    }
  }
}
