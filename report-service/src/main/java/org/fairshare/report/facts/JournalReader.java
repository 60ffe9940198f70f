package org.fairshare.report.facts;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.fairshare.domain.events.BadEventException;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.IncomingEvents;
import org.fairshare.domain.events.JournalEntry;
import org.fairshare.domain.events.JournalPages;
import org.fairshare.domain.events.JournalPosition;
import org.fairshare.kit.Traces;
import org.fairshare.messaging.DocumentGoneException;
import org.fairshare.messaging.DocumentStore;
import org.jboss.logging.Logger;

/** Brings a food bank's facts into line with its journal. */
@Singleton
class JournalReader {
  /** What {@link #catchUp} gives if the data service has no such journal. */
  static final long GONE = -1;

  private static final Logger LOG = Logger.getLogger(JournalReader.class);
  private static final UUID BEFORE_ALL_IDS = new UUID(0, 0);

  /** A snapshot holds a connection for long, and most must stay free for reports. */
  private final Semaphore snapshots = new Semaphore(4, true);

  private final FactTable table;
  private final JournalClient journals;
  private final DocumentStore documents;

  JournalReader(FactTable table, @RestClient JournalClient journals, DocumentStore documents) {
    this.table = table;
    this.journals = journals;
    this.documents = documents;
  }

  /** Takes an entry if it is the next one, and otherwise changes nothing. */
  void take(JournalEntry entry) {
    Traces.within(
        Traces.resumed(entry.trace()),
        "journal entry",
        () -> table.change(entry.position().bank(), rows -> take(entry, rows)));
  }

  /**
   * Reads at least as far as the journal goes now, and gives the number that it has reached. The
   * data service has the last word, since an entry from Kafka may be left from before a restore.
   */
  long catchUp(String bank, String token) {
    try {
      long goal = Long.MAX_VALUE;
      while (true) {
        JournalPosition here =
            table.position(bank).orElse(new JournalPosition(bank, 0, JournalPosition.START, token));
        JournalPages.Entries next = journals.entriesAfter(bank, here.number(), here.stamp(), token);
        goal = Math.min(goal, next.length());
        if (next.known() && here.number() >= goal) {
          return here.number();
        }
        if (!next.known() || !takeAll(next.entries())) {
          takeSnapshot(here, token);
        }
      }
    } catch (WebApplicationException refused) {
      if (refused.getResponse().getStatus() != 404) {
        throw refused;
      }
      forget(bank, token);
      return GONE;
    }
  }

  /** Empty if its documents have been deleted. The entry that says so is still to come. */
  Optional<Fact> read(String fact) {
    try {
      return Optional.of(IncomingEvents.readFact(fact, documents::fetch));
    } catch (DocumentGoneException gone) {
      LOG.infof("Skipped a fact whose run or food bank has been deleted. %s", gone.getMessage());
      return Optional.empty();
    }
  }

  private void take(JournalEntry entry, FactRows rows) {
    Optional<UUID> here = rows.position().map(JournalPosition::stamp);
    if (!here.orElse(JournalPosition.START).equals(entry.previous())) {
      return;
    }
    if (here.isEmpty()) {
      rows.deleteAll();
    }
    for (JsonNode fact : entry.facts()) {
      if (keep(fact, rows).orElse(null) instanceof Fact.RunSolved run) {
        LOG.infof("Run %s of %s has its reports", run.runId(), run.bank());
      }
    }
    rows.moveTo(entry.position());
  }

  private boolean takeAll(List<JournalEntry> entries) {
    try {
      entries.forEach(this::take);
      return true;
    } catch (BadEventException unreadable) {
      LOG.errorf("A snapshot must stand in for an entry: %s", unreadable.getMessage());
      return false;
    }
  }

  /**
   * Replaces all facts in one transaction. The runs are read later than the records, which does no
   * harm, since the entries from that time are taken next.
   */
  private void takeSnapshot(JournalPosition from, String token) {
    String bank = from.bank();
    snapshots.acquireUninterruptibly();
    try {
      table.change(
          bank,
          rows -> {
            // Another copy of this service may have just done it.
            if (rows.position().orElse(from).equals(from)) {
              replaceAll(rows, token);
            }
          });
    } finally {
      snapshots.release();
    }
  }

  private void replaceAll(FactRows rows, String token) {
    JournalPages.Records records = journals.records(rows.bank(), token);
    rows.deleteAll();
    records.facts().forEach(fact -> keep(fact, rows));
    UUID after = BEFORE_ALL_IDS;
    while (after != null) {
      JournalPages.Solves solves = journals.solves(rows.bank(), after, token);
      for (JsonNode fact : solves.facts()) {
        try {
          keep(fact, rows);
        } catch (BadEventException unreadable) {
          // Its own reports will say that it is missing, and the others need not suffer.
          LOG.errorf("Skipped a run or a study of %s: %s", rows.bank(), unreadable.getMessage());
        }
      }
      after = solves.last();
    }
    rows.moveTo(records.position());
    LOG.infof("Took a snapshot at %s", records.position());
  }

  private Optional<Fact> keep(JsonNode event, FactRows rows) {
    Optional<Fact> fact = read(event.toString());
    fact.ifPresent(rows::keep);
    return fact;
  }

  /** Facts that came with another token are of a newer food bank with the same id. */
  private void forget(String bank, String token) {
    table.change(
        bank,
        rows ->
            rows.position()
                .filter(here -> here.token().equals(token))
                .ifPresent(here -> rows.deleteAll()));
  }
}
