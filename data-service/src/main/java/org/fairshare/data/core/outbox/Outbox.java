package org.fairshare.data.core.outbox;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.EventCodec;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.JournalEntry;
import org.fairshare.domain.events.JournalPosition;
import org.fairshare.domain.events.Topics;
import org.fairshare.kit.Traces;
import org.hibernate.engine.spi.SessionImplementor;
import org.jspecify.annotations.Nullable;

/**
 * Saves an event in the transaction of the change that it tells of, so that both happen or neither.
 * Facts go into their food bank's {@link Journal} too, as the last step before the commit. So their
 * numbers follow the order of commits, and a long transaction holds up no other.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Outbox {
  /** Tells the relay that there is something to send. */
  record Filled() {}

  /**
   * One transaction's facts. They are sorted, so that all lock their journals in the same order.
   */
  private record Pending(SortedMap<String, PendingFacts> byBank) {}

  private final OutboxMessages messages;
  private final Journal journal;
  private final TransactionSynchronizationRegistry ofTransaction;
  private final jakarta.enterprise.event.Event<Filled> filled;

  Outbox(
      OutboxMessages messages,
      Journal journal,
      TransactionSynchronizationRegistry ofTransaction,
      jakarta.enterprise.event.Event<Filled> filled) {
    this.messages = messages;
    this.journal = journal;
    this.ofTransaction = ofTransaction;
    this.filled = filled;
  }

  public void add(Fact fact) {
    if (fact instanceof Fact.BankDeleted) {
      // Its journal has gone with it.
      messages.dropUnsent(Topics.FACTS, fact.bank());
      add(Topics.FACTS, fact.bank(), fact);
    } else {
      add(new Announcement(fact));
    }
  }

  public void add(Announcement announcement) {
    pendingOf(announcement.fact().bank()).add(announcement.encoded());
  }

  /** An entry with no facts, which shows the report service where the journal ends. */
  public void addEmpty(String bank) {
    pendingOf(bank);
  }

  /** Takes back the facts that this transaction has added so far, and gives them to the caller. */
  public List<JsonNode> withdraw(String bank) {
    PendingFacts facts = pendingOf(bank);
    pending().byBank.remove(bank);
    return facts.entries().flatMap(List::stream).toList();
  }

  public void add(String topic, Object key, Event event) {
    add(topic, null, key, event);
  }

  public void add(String topic, @Nullable Integer partition, Object key, Event event) {
    save(topic, partition, key, event, Traces.current());
    filled.fire(new Filled());
  }

  private void save(
      String topic, @Nullable Integer partition, Object key, Event event, String trace) {
    OutboxMessage message = new OutboxMessage();
    message.topic = topic;
    message.partition = partition;
    message.messageKey = key.toString();
    message.payload = EventCodec.encode(event);
    message.trace = trace;
    messages.persist(message);
  }

  private PendingFacts pendingOf(String bank) {
    return pending().byBank.computeIfAbsent(bank, first -> new PendingFacts());
  }

  private Pending pending() {
    if (ofTransaction.getResource(Pending.class) instanceof Pending known) {
      return known;
    }
    Pending pending = new Pending(new TreeMap<>());
    ofTransaction.putResource(Pending.class, pending);
    appendBeforeTheCommit(pending);
    filled.fire(new Filled());
    return pending;
  }

  /**
   * Hibernate calls back after its last flush, so whoever holds a journal's lock waits for no other
   * row. A transactional observer would not do: its failure is only logged, and the commit goes on.
   */
  private void appendBeforeTheCommit(Pending pending) {
    var callbacks =
        Panache.getSession()
            .unwrap(SessionImplementor.class)
            .getTransactionCompletionCallbacksImplementor();
    callbacks.registerCallback(session -> pending.byBank.forEach(this::append));
    callbacks.registerCallback(
        (committed, session) -> {
          // Hibernate would warn of the callback that a rollback has left unused.
          pending.byBank.clear();
          callbacks.beforeTransactionCompletion();
        });
  }

  /** A food bank that has just been deleted has no journal. */
  private void append(String bank, PendingFacts facts) {
    JournalPosition end = journal.lock(bank).orElse(null);
    for (var entries = facts.entries().iterator(); end != null && entries.hasNext(); ) {
      JournalEntry entry = journal.append(end, facts.trace, entries.next());
      save(Topics.FACTS, null, bank, entry, facts.trace);
      end = entry.position();
    }
  }
}
