package org.fairshare.data.core.outbox;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.data.core.banks.FoodBankResource;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.events.EventCodec;
import org.fairshare.domain.events.JournalEntry;
import org.fairshare.domain.events.JournalPages;
import org.fairshare.domain.events.JournalPosition;

/** Each food bank's recent changes, numbered in the order of their commits. */
@Singleton
public class Journal {
  private static final int ENTRIES_A_PAGE = 32;
  private static final String END =
      "select food_bank, length, stamp, token from journal where food_bank = ?1";

  /** Only the journal of a new food bank holds all of its facts. */
  void start(@Observes FoodBankResource.Created created) {
    Sql.run(
        "insert into journal (food_bank, stamp) values (?1, ?2)",
        created.bank(),
        JournalPosition.START);
  }

  /** Empty if there is no such food bank. It waits for no writer. */
  public Optional<JournalPosition> end(String bank) {
    return findOrOpen(END, bank);
  }

  /** The end, for the holder of the journal's token. */
  public Optional<JournalPosition> end(String bank, String token) {
    return Sql.find(JournalPosition.class, END + " and token = ?2", bank, token);
  }

  public JournalPages.Entries after(JournalPosition end, long number, UUID stamp) {
    List<JournalEntry> next =
        Sql.list(
                String.class,
                "select event from journal_entry where food_bank = ?1 and number > ?2"
                    + " and number <= ?3 order by number",
                end.bank(),
                number,
                Math.min(end.number(), number + ENTRIES_A_PAGE))
            .stream()
            .map(event -> EventCodec.decode(event, JournalEntry.class))
            .toList();
    boolean known = stamp.equals(next.isEmpty() ? end.stamp() : next.get(0).previous());
    if (known) {
      Sql.run(
          "update journal set broken_off_at = null where food_bank = ?1 and broken_off_at < ?2",
          end.bank(),
          number);
    }
    return new JournalPages.Entries(known, end.number(), known ? next : List.of());
  }

  /** Makes every reader take a snapshot, since no position leads on from here. */
  public void breakOff(String bank) {
    lock(bank);
    Sql.run(
        "update journal set stamp = gen_random_uuid(), broken_off_at = length where food_bank = ?1",
        bank);
    Sql.run("delete from journal_entry where food_bank = ?1", bank);
  }

  /** How many journals have been broken off, and not read on from a snapshot since. */
  public long countRebuilding() {
    return Sql.count("select count(*) from journal where broken_off_at is not null");
  }

  /** Makes other writers of this journal wait until the transaction ends. */
  Optional<JournalPosition> lock(String bank) {
    return findOrOpen(END + " for no key update", bank);
  }

  JournalEntry append(JournalPosition end, String trace, List<JsonNode> facts) {
    var next = new JournalPosition(end.bank(), end.number() + 1, UUID.randomUUID(), end.token());
    var entry = new JournalEntry(next, end.stamp(), trace, facts);
    Sql.run(
        """
        with moved as (update journal set length = ?2, stamp = ?3 where food_bank = ?1)
        insert into journal_entry (food_bank, number, event) values (?1, ?2, ?4)
        """,
        next.bank(),
        next.number(),
        next.stamp(),
        EventCodec.encode(entry));
    return entry;
  }

  /** A food bank from an earlier release gets its journal when it first needs one. */
  private static Optional<JournalPosition> findOrOpen(String query, String bank) {
    return Sql.find(JournalPosition.class, query, bank)
        .or(
            () -> {
              Sql.run(
                  "insert into journal (food_bank) select id from food_bank where id = ?1"
                      + " on conflict do nothing",
                  bank);
              return Sql.find(JournalPosition.class, query, bank);
            });
  }
}
