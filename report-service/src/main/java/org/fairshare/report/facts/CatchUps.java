package org.fairshare.report.facts;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.fairshare.domain.events.JournalPosition;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jboss.logging.Logger;

/**
 * Decides when a food bank catches up with its journal: before each report, when Kafka shows a gap,
 * and every ten minutes. Each catches up on a thread of its own, so none waits behind another.
 */
@Singleton
class CatchUps {
  private static final Logger LOG = Logger.getLogger(CatchUps.class);

  /**
   * A request that waits takes room from other food banks' requests. So only the first waits long,
   * and both limits count from the start of the catch-up.
   */
  private static final int FIRST_WAITS_SECONDS = 20;

  private static final int OTHERS_WAIT_SECONDS = 3;
  private static final int RETRY_SECONDS = 5;
  private static final int CHECK_MINUTES = 10;
  private static final long STILL_READING = -2;

  /** It gives the number that it has reached. */
  private static final class CatchUp {
    final CompletableFuture<Long> whole;
    private final CompletableFuture<Long> forOthers;
    private final AtomicReference<CompletableFuture<Long>> forNext;

    CatchUp(CompletableFuture<Long> whole) {
      this.whole = whole;
      forOthers = within(OTHERS_WAIT_SECONDS);
      forNext = new AtomicReference<>(within(FIRST_WAITS_SECONDS));
    }

    long awaitForARequest() {
      try {
        return forNext.getAndSet(forOthers).join();
      } catch (CompletionException logged) {
        throw new Refusal(
            ErrorCode.UNAVAILABLE,
            "The food bank's reports cannot catch up with its changes just now. Try again"
                + " shortly.");
      }
    }

    private CompletableFuture<Long> within(int seconds) {
      return whole.copy().completeOnTimeout(STILL_READING, seconds, SECONDS);
    }
  }

  private final Map<String, CatchUp> latest = new ConcurrentHashMap<>();
  private final Set<String> waiting = ConcurrentHashMap.newKeySet();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Those that nobody waits for take turns. */
  private final ScheduledExecutorService background = Executors.newSingleThreadScheduledExecutor();

  private final FactTable table;
  private final JournalReader reader;
  private final DataServiceClient dataService;
  private volatile String lastFailure = "";

  CatchUps(FactTable table, JournalReader reader, @RestClient DataServiceClient dataService) {
    this.table = table;
    this.reader = reader;
    this.dataService = dataService;
  }

  /** Returns once the facts hold every change that has been confirmed by now, or else refuses. */
  void require(String bank) {
    // A catch-up that is under way may have begun before those changes. The next one has not.
    for (int attempt = 0; attempt < 3; attempt++) {
      JournalPosition end = DelegatedReads.read(bank, Banks.noSuch(bank), dataService::journalEnd);
      if (table.position(bank).filter(end::equals).isPresent()) {
        return;
      }
      long reached = start(end).awaitForARequest();
      if (reached == STILL_READING) {
        break;
      }
      if (reached >= end.number() || (attempt > 0 && reached != JournalReader.GONE)) {
        return;
      }
    }
    throw new Refusal(
        ErrorCode.NOT_READY,
        "The food bank's reports are catching up with its changes. Ask again shortly.");
  }

  /** Catches up in the background, and keeps trying until that has worked. */
  void soon(JournalPosition seen) {
    soon(seen, 0);
  }

  /** Finds what Kafka cannot show: a last entry that was lost, a restore, or a missed deletion. */
  void checkAll() {
    try {
      table.positions().forEach(this::soon);
    } catch (RuntimeException failure) {
      logOnce(failure);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task logs its own failures.
  void onStart(@Observes StartupEvent event) {
    background.scheduleWithFixedDelay(this::checkAll, 1, CHECK_MINUTES, MINUTES);
  }

  void onStop(@Observes ShutdownEvent event) {
    background.shutdownNow();
    threads.shutdownNow();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task handles its own failures.
  private void soon(JournalPosition seen, int seconds) {
    if (waiting.add(seen.token())) {
      background.schedule(() -> inBackground(seen), seconds, SECONDS);
    }
  }

  private void inBackground(JournalPosition seen) {
    waiting.remove(seen.token());
    try {
      // One that is under way may have begun too early.
      CatchUp earlier = latest.get(seen.bank());
      if (earlier != null) {
        earlier.whole.exceptionally(failure -> JournalReader.GONE).join();
      }
      start(seen).whole.join();
    } catch (CompletionException logged) {
      soon(seen, RETRY_SECONDS);
    }
  }

  private CatchUp start(JournalPosition seen) {
    return latest.compute(
        seen.bank(),
        (bank, known) ->
            known == null || known.whole.isDone()
                ? new CatchUp(CompletableFuture.supplyAsync(() -> catchUp(seen), threads))
                : known);
  }

  private long catchUp(JournalPosition seen) {
    try {
      return reader.catchUp(seen.bank(), seen.token());
    } catch (RuntimeException | Error failure) {
      logOnce(failure);
      throw failure;
    }
  }

  /** An outage is logged once, not for each food bank and each try. */
  private void logOnce(Throwable failure) {
    String cause =
        Stream.iterate(failure, next -> next != null, Throwable::getCause)
            .reduce(failure, (outer, inner) -> inner)
            .toString();
    if (!cause.equals(lastFailure)) {
      lastFailure = cause;
      LOG.warn("Could not catch up with a journal, and will keep trying", failure);
    }
  }
}
