package org.fairshare.data.admin.rebuild;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.fairshare.data.core.outbox.Announcement;
import org.fairshare.data.planning.runs.RunFacts;
import org.fairshare.data.planning.runs.Runs;
import org.fairshare.data.planning.studies.Studies;

/** The facts of a run or a study, worked out again from the tables. */
@Singleton
class SolveFacts {
  private final Runs runs;
  private final RunFacts runFacts;
  private final Studies studies;

  SolveFacts(Runs runs, RunFacts runFacts, Studies studies) {
    this.runs = runs;
    this.runFacts = runFacts;
    this.studies = studies;
  }

  /** None if the food bank has nothing with this id. */
  List<Announcement> of(String bank, UUID id) {
    String query = "bank = ?1 and id = ?2";
    return runs.find(query, bank, id)
        .firstResultOptional()
        .map(runFacts::of)
        .orElseGet(() -> studies.list(query, bank, id).stream().map(studies::factOf).toList());
  }
}
