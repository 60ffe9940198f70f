package org.fairshare.report.outlooks;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.scenario.Period;
import org.fairshare.kit.http.Refusal;
import org.fairshare.report.facts.DelegatedReads;

/** Works out the reports of the outlooks and replays that the data service keeps. */
@ApplicationScoped
public class Outlooks {
  /**
   * The food bank's own outlook, and how it stands to the records and the plans.
   *
   * @param approvedApart the approved plans that do not follow it
   * @param whatIfs the last few that were tried on the same records
   */
  public record Latest(
      OutlookReport report,
      boolean stale,
      boolean steersTheMonth,
      List<Period> approvedApart,
      List<OutlookReport> whatIfs) {}

  private static final int MOST_WHAT_IFS = 3;

  private final OutlookClient dataService;

  Outlooks(@RestClient OutlookClient dataService) {
    this.dataService = dataService;
  }

  public Optional<Latest> latest(String bank) {
    Refusal unknown = Refusal.noSuch(bank, "outlook", "latest");
    OutlookClient.Standing standing = DelegatedReads.read(bank, unknown, dataService::standing);
    UUID id = standing.latestId();
    if (id == null) {
      return Optional.empty();
    }
    Set<String> asked = new HashSet<>();
    List<OutlookReport> whatIfs =
        DelegatedReads.read(bank, unknown, dataService::newest).items().stream()
            .filter(
                heading ->
                    heading.state() == RunState.SUCCEEDED
                        && id.equals(heading.basedOn())
                        && asked.add(heading.whatIf()))
            .limit(MOST_WHAT_IFS)
            .map(heading -> outlook(bank, heading.id().toString()))
            .toList();
    return Optional.of(
        new Latest(
            outlook(bank, id.toString()),
            standing.stale(),
            standing.steersTheMonth(),
            standing.approvedApart(),
            whatIfs));
  }

  /**
   * The food bank's newest own outlook. It does not ask whether that is stale, which takes far
   * longer.
   */
  public Optional<OutlookReport> newest(String bank) {
    return DelegatedReads.read(bank, Refusal.noSuch(bank, "outlook", "latest"), dataService::newest)
        .items()
        .stream()
        .filter(heading -> heading.state() == RunState.SUCCEEDED && heading.whatIf() == null)
        .findFirst()
        .map(heading -> outlook(bank, heading.id().toString()));
  }

  OutlookReport outlook(String bank, String id) {
    return DelegatedReads.read(
        bank,
        "outlook",
        id,
        (name, uuid) ->
            OutlookReport.of(
                dataService.heading(name, uuid),
                dataService.problem(name, uuid),
                dataService.answer(name, uuid),
                dataService.workings(name, uuid)));
  }

  ReplayReport replay(String bank, String id) {
    return DelegatedReads.read(
        bank,
        "replay",
        id,
        (name, uuid) ->
            ReplayReport.of(
                uuid,
                dataService.replayProblem(name, uuid),
                dataService.replayAnswer(name, uuid),
                dataService.replayWorkings(name, uuid).notes()));
  }
}
