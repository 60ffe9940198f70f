package org.fairshare.report.facts;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.Mock;
import jakarta.inject.Singleton;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.ProcessingException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.EventCodec;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.JournalEntry;
import org.fairshare.domain.events.JournalPages;
import org.fairshare.domain.events.JournalPosition;

/** Stands in for the data service's journals. It gives one entry at a time. */
@Mock
@Singleton
@RestClient
public class PaperJournals implements JournalClient, DataServiceClient {
  public static final class Journal {
    final String bank = "bank-" + UUID.randomUUID();
    final List<JournalEntry> entries = new CopyOnWriteArrayList<>();
    final AtomicInteger reads = new AtomicInteger();
    final AtomicInteger snapshots = new AtomicInteger();

    /** Each read waits for this. */
    volatile CompletableFuture<Boolean> gate = CompletableFuture.completedFuture(true);

    /** This many of the entries are too old to be given. */
    volatile int trimmed;

    public String bank() {
      return bank;
    }

    /** The facts are given this journal's food bank. */
    public JournalEntry write(Fact... facts) {
      JournalPosition end = end();
      var entry =
          new JournalEntry(
              new JournalPosition(bank, end.number() + 1, UUID.randomUUID(), end.token()),
              end.stamp(),
              "",
              Stream.of(facts).map(this::own).toList());
      entries.add(entry);
      return entry;
    }

    JsonNode own(Fact fact) {
      return Json.read(
          EventCodec.encode(fact).replace("\"bank\":\"bank\"", "\"bank\":\"" + bank + "\""),
          JsonNode.class);
    }

    void restoreTo(int length) {
      entries.subList(length, entries.size()).clear();
    }

    JournalPosition end() {
      return entries.isEmpty()
          ? new JournalPosition(bank, 0, JournalPosition.START, "token of " + bank)
          : entries.get(entries.size() - 1).position();
    }
  }

  private final Map<String, Journal> journals = new ConcurrentHashMap<>();

  public Journal open() {
    Journal journal = new Journal();
    journals.put(journal.bank, journal);
    return journal;
  }

  void delete(Journal journal) {
    journals.remove(journal.bank);
  }

  @Override
  public JournalPosition journalEnd(String bank) {
    return of(bank).end();
  }

  @Override
  public JournalPages.Entries entriesAfter(String bank, long number, UUID stamp, String token) {
    Journal journal = of(bank);
    journal.reads.incrementAndGet();
    journal.gate.join();
    List<JournalEntry> next =
        journal.entries.stream()
            .skip(journal.trimmed)
            .filter(entry -> entry.previous().equals(stamp))
            .toList();
    JournalPosition end = journal.end();
    return new JournalPages.Entries(
        !next.isEmpty() || end.stamp().equals(stamp), end.number(), next);
  }

  @Override
  public JournalPages.Records records(String bank, String token) {
    Journal journal = of(bank);
    journal.snapshots.incrementAndGet();
    return new JournalPages.Records(
        journal.end(), journal.entries.stream().flatMap(entry -> entry.facts().stream()).toList());
  }

  @Override
  public JournalPages.Solves solves(String bank, UUID after, String token) {
    return new JournalPages.Solves(List.of(), null);
  }

  @Override
  public MonthState month(String bank, String month) {
    throw new ProcessingException("Nobody answers");
  }

  @Override
  public Status run(String bank, UUID id) {
    throw new ProcessingException("Nobody answers");
  }

  private Journal of(String bank) {
    Journal journal = journals.get(bank);
    if (journal == null) {
      throw new NotFoundException();
    }
    return journal;
  }
}
