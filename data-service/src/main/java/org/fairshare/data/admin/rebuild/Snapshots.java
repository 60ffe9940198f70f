package org.fairshare.data.admin.rebuild;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.fairshare.data.core.outbox.Announcement;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.planning.runs.RunFacts;
import org.fairshare.data.planning.runs.Runs;
import org.fairshare.data.planning.studies.Studies;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.ledger.ActualsPublisher;
import org.fairshare.data.records.places.Counties;
import org.fairshare.data.records.programs.Programs;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.data.records.surges.SurgeRecords;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.JournalPages;

/** Works all of a food bank's facts out again from the tables. */
@Singleton
class Snapshots {
  private static final int SOLVES_A_PAGE = 25;

  /** So that the fact of any later change replaces a snapshot's. */
  private static final long LOWEST_REVISION = 0;

  private static final String SOLVES_AFTER =
      """
      select id from plan_run where bank = ?1 and id > ?2
      union all select id from study where bank = ?1 and id > ?2
      order by id limit ?3
      """;

  private final Settings settings;
  private final Counties counties;
  private final Agencies agencies;
  private final Programs programs;
  private final SurgeRecords surges;
  private final ActualsPublisher actuals;
  private final Outbox outbox;
  private final Runs runs;
  private final RunFacts runFacts;
  private final Studies studies;

  Snapshots(
      Settings settings,
      Counties counties,
      Agencies agencies,
      Programs programs,
      SurgeRecords surges,
      ActualsPublisher actuals,
      Outbox outbox,
      Runs runs,
      RunFacts runFacts,
      Studies studies) {
    this.settings = settings;
    this.counties = counties;
    this.agencies = agencies;
    this.programs = programs;
    this.surges = surges;
    this.actuals = actuals;
    this.outbox = outbox;
    this.runs = runs;
    this.runFacts = runFacts;
    this.studies = studies;
  }

  /** What the records would publish if each had just been changed. */
  List<JsonNode> ofRecords(String bank) {
    settings.publish(bank, LOWEST_REVISION);
    counties
        .all(bank)
        .forEach(county -> counties.publish(bank, LOWEST_REVISION, county.id(), county.details()));
    agencies
        .all(bank)
        .forEach(agency -> agencies.publish(bank, LOWEST_REVISION, agency.id(), agency.details()));
    programs.publish(bank, LOWEST_REVISION);
    surges.publish(bank, LOWEST_REVISION);
    actuals.publishAll(bank, LOWEST_REVISION);
    return outbox.withdraw(bank);
  }

  /** Runs and studies come in the order of their ids. */
  JournalPages.Solves ofSolves(String bank, UUID after) {
    List<UUID> ids = Sql.list(UUID.class, SOLVES_AFTER, bank, after, SOLVES_A_PAGE);
    return new JournalPages.Solves(
        ids.stream()
            .flatMap(id -> ofSolve(id).stream())
            .map(fact -> Json.read(fact.encoded(), JsonNode.class))
            .toList(),
        ids.size() < SOLVES_A_PAGE ? null : ids.get(ids.size() - 1));
  }

  private List<Announcement> ofSolve(UUID id) {
    return runs.findByIdOptional(id)
        .map(runFacts::of)
        .orElseGet(() -> List.of(studies.factOf(studies.findById(id))));
  }
}
