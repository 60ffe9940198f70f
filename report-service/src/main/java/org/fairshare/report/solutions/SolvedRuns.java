package org.fairshare.report.solutions;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.EventCodec;

/** The runs that can be reported on. */
@ApplicationScoped
@Transactional
public class SolvedRuns implements PanacheRepositoryBase<SolvedRun, UUID> {
  public Optional<Event.RunSolved> lookUp(String bank, UUID runId) {
    return find("bank = ?1 and runId = ?2", bank, runId)
        .singleResultOptional()
        .map(run -> EventCodec.decode(run.event, Event.RunSolved.class));
  }

  /** A run has one result, so a second event for it is a copy. */
  void keep(Event.RunSolved solved) {
    getSession()
        .createNativeMutationQuery(
            "insert into solved_run (run_id, bank, event) values (?1, ?2, ?3) on conflict do"
                + " nothing")
        .setParameter(1, solved.runId())
        .setParameter(2, solved.bank())
        .setParameter(3, EventCodec.encode(solved))
        .executeUpdate();
  }
}
