package org.fairshare.report.facts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairshare.testing.api.Patience.await;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.ws.rs.ProcessingException;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.fairshare.domain.events.EventCodec;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.events.JournalEntry;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.report.Paper;
import org.fairshare.testing.api.Bank;
import org.fairshare.testing.api.ServiceAlone;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whatever Kafka brings or loses, a report has each change in the journal, and no other. */
@QuarkusTest
@QuarkusTestResource(ServiceAlone.class)
class CatchingUpApiTest {
  @Inject @RestClient PaperJournals journals;
  @Inject FactConsumer consumer;
  @Inject FactTable table;
  @Inject CatchUps catchUps;

  private PaperJournals.Journal journal;

  @BeforeEach
  void distributeInJanuary() {
    journal = journals.open();
    journal.write(Paper.BANK, distributedIn(1));
    assertThat(reportedMonths(journal)).containsExactly(1);
  }

  private static Fact distributedIn(int month) {
    Period period = new Period(YearMonth.of(2020, month), FoodType.DRY);
    return new Fact.DistributionsTotalled("bank", period, month, Map.of("a", 1.0), Map.of());
  }

  private static Bank bankOf(PaperJournals.Journal journal) {
    return ServiceAlone.api().bank(journal.bank);
  }

  private static List<Integer> reportedMonths(PaperJournals.Journal journal) {
    return bankOf(journal)
        .get("/reports/months")
        .get("distributed")
        .valueStream()
        .map(month -> YearMonth.parse(month.asText()).getMonthValue())
        .sorted()
        .toList();
  }

  private List<Integer> storedMonths() {
    return table.all(journal.bank, Fact.DistributionsTotalled.class).stream()
        .map(fact -> fact.period().month().getMonthValue())
        .toList();
  }

  private void deliver(JournalEntry... entries) {
    for (JournalEntry entry : entries) {
      consumer.take(EventCodec.encode(entry));
    }
  }

  @Test
  void whatKafkaBringsInOrderIsNotFetchedAgain() {
    int reads = journal.reads.get();
    JournalEntry second = journal.write(distributedIn(2));

    deliver(second, journal.write(distributedIn(3)), second);

    assertThat(reportedMonths(journal)).containsExactly(1, 2, 3);
    assertThat(journal.reads).hasValue(reads);
  }

  @Test
  void aReportHasTheChangesThatKafkaHasNotBrought() {
    journal.write(distributedIn(2));
    journal.write(distributedIn(3));

    assertThat(reportedMonths(journal)).containsExactly(1, 2, 3);
    assertThat(journal.snapshots).hasValue(0);
  }

  @Test
  void aGapIsFilledBeforeAnyoneAsks() {
    journal.write(distributedIn(2));

    deliver(journal.write(distributedIn(3)));

    await().until(() -> storedMonths().equals(List.of(1, 2, 3)));
  }

  @Test
  void aLastEntryThatWasLostIsFoundBeforeAnyoneAsks() {
    journal.write(distributedIn(2));

    catchUps.checkAll();

    await().until(() -> storedMonths().equals(List.of(1, 2)));
  }

  @Test
  void anEmptiedDatabaseIsFilledThoughTheEntriesAreGone() {
    journal.write(distributedIn(2));
    journal.trimmed = 2;
    table.change(journal.bank, FactRows::deleteAll);

    assertThat(reportedMonths(journal)).containsExactly(1, 2);
    assertThat(journal.snapshots).hasValue(1);
  }

  @Test
  void leftoversDoNotOutliveARestoreHoweverFarTheJournalHasComeSince() {
    for (int changesSince = 0; changesSince <= 3; changesSince++) {
      journal.restoreTo(1);
      assertThat(reportedMonths(journal)).containsExactly(1);
      JournalEntry[] leftovers = {
        journal.write(distributedIn(11)), journal.write(distributedIn(12))
      };
      deliver(leftovers);
      assertThat(storedMonths()).containsExactly(1, 11, 12);

      journal.restoreTo(1);
      for (int i = 0; i < changesSince; i++) {
        deliver(journal.write(distributedIn(2 + i)));
      }
      List<Integer> restored = List.of(1, 2, 3, 4).subList(0, 1 + changesSince);

      assertThat(reportedMonths(journal)).isEqualTo(restored);
      deliver(leftovers);
      assertThat(reportedMonths(journal)).isEqualTo(restored);
    }
  }

  @Test
  void aFactThatAnEarlierReleaseSendsCallsForASnapshot() {
    consumer.take(journal.own(distributedIn(2)).toString());

    assertThat(reportedMonths(journal)).containsExactly(1);
    assertThat(journal.snapshots).hasValue(1);
  }

  @Test
  void oneFoodBanksBacklogHoldsUpNoOther() {
    PaperJournals.Journal other = journals.open();
    other.write(Paper.BANK, distributedIn(5));
    int reads = journal.reads.get();
    journal.gate = new CompletableFuture<>();
    try {
      journal.write(distributedIn(2));
      deliver(journal.write(distributedIn(3)));
      await().until(() -> journal.reads.get() > reads);
      // Its readers are sent away, and so leave room for others.
      List<Integer> statuses = new CopyOnWriteArrayList<>();
      for (int i = 0; i < 3; i++) {
        new Thread(
                () -> statuses.add(bankOf(journal).request().get("/reports/months").statusCode()))
            .start();
      }
      await().until(() -> statuses.size() >= 2);
      assertThat(statuses).containsOnly(409);

      assertThat(reportedMonths(other)).containsExactly(5);
      deliver(other.write(distributedIn(6)));
      assertThat(reportedMonths(other)).containsExactly(5, 6);
    } finally {
      journal.gate.complete(true);
    }
    await().until(() -> storedMonths().equals(List.of(1, 2, 3)));
  }

  @Test
  void aReportThatCannotCatchUpIsRefused() {
    journal.write(distributedIn(2));
    journal.gate = CompletableFuture.failedFuture(new ProcessingException("Nobody answers"));

    Bank.expect(503, bankOf(journal).request().get("/reports/months"));

    journal.gate = CompletableFuture.completedFuture(true);
    assertThat(reportedMonths(journal)).containsExactly(1, 2);
  }

  @Test
  void aDeletionThatKafkaLostIsFoundAndLateCopiesDoNotUndoIt() {
    journals.delete(journal);
    Bank.expect(404, bankOf(journal).request().get("/reports/months"));

    catchUps.checkAll();

    await().until(() -> table.position(journal.bank).isEmpty());
    deliver(journal.entries.get(0));
    assertThat(storedMonths()).isEmpty();
  }
}
