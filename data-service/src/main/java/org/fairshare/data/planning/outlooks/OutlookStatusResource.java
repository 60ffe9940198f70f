package org.fairshare.data.planning.outlooks;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.planning.runs.Runs;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks/{bank}/outlook")
@Tag(name = "Outlook")
@Transactional
public class OutlookStatusResource {
  private final FoodBanks banks;
  private final Settings settings;
  private final OutlookRuns runs;
  private final OutlookBasis basis;
  private final Runs plans;
  private final Clock clock;

  OutlookStatusResource(
      FoodBanks banks,
      Settings settings,
      OutlookRuns runs,
      OutlookBasis basis,
      Runs plans,
      Clock clock) {
    this.plans = plans;
    this.clock = clock;
    this.banks = banks;
    this.settings = settings;
    this.runs = runs;
    this.basis = basis;
  }

  @GET
  @Operation(summary = "Read which outlook the food bank has, and whether it is stale")
  public OutlookStatus status(@RestPath String bank) {
    FoodBank snapshot = banks.snapshot(bank);
    SettingsDetails rules = settings.of(bank);
    Optional<OutlookRun> latest = runs.latestSucceeded(bank, rules.monthAt(clock.instant()));
    Optional<OutlookRun> newest = runs.newest(bank);
    boolean stale = latest.isPresent();
    List<Problem> problems;
    try {
      FrozenInput<OutlookProblem> now = basis.of(snapshot, List.of());
      stale = latest.filter(run -> !run.froze(now)).isPresent();
      problems =
          newest
              .filter(run -> run.froze(now) && run.wasGivenUp())
              .map(OutlookStatusResource::givenUp)
              .stream()
              .toList();
    } catch (InvalidInputException incomplete) {
      problems = incomplete.problems();
    }
    return new OutlookStatus(
        latest.map(OutlookRun::id).orElse(null),
        newest.filter(run -> !run.task().state().isFinal()).map(OutlookRun::id).orElse(null),
        stale,
        rules.outlook().steersTheMonth(),
        approvedApart(bank, rules.monthAt(clock.instant())),
        problems);
  }

  private List<Period> approvedApart(String bank, YearMonth current) {
    return Stream.of(current, current.plusMonths(1))
        .flatMap(month -> Stream.of(FoodType.values()).map(type -> new Period(month, type)))
        .filter(period -> plans.approved(bank, period).flatMap(plans::overtaking).isPresent())
        .toList();
  }

  private static Problem givenUp(OutlookRun run) {
    return new Problem(
        "outlook",
        null,
        run.task().state() == RunState.FAILED
            ? "has failed. " + run.task().reason()
            : "was canceled",
        "Ask for a new one. Until then, each month is planned alone.");
  }
}
