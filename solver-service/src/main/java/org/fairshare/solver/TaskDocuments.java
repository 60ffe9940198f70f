package org.fairshare.solver;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.DocumentRef;
import org.fairshare.domain.events.Event;
import org.fairshare.messaging.DocumentStore;

/** Gets a task's input from the data service, and stores its result there. */
final class TaskDocuments {
  /** Long enough for the data service to start again. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final Duration PAUSE = Duration.ofSeconds(1);

  private final Event.SolveRequested request;
  private final DocumentStore dataService;
  private final BooleanSupplier giveUp;

  TaskDocuments(Event.SolveRequested request, DocumentStore dataService, BooleanSupplier giveUp) {
    this.request = request;
    this.dataService = dataService;
    this.giveUp = giveUp;
  }

  <I> I input(Class<I> type) {
    return Json.read(patiently(() -> dataService.fetch(request.input())), type);
  }

  Event.SolveFinished deliver(Object result, String solver, boolean stopped) {
    String json = Json.write(result);
    return patiently(
        () -> {
          dataService.storeResult(request.attempt().runId(), request.resultToken(), json);
          return new Event.SolveFinished(
              request.attempt(), solver, stopped, DocumentRef.hashOf(json));
        });
  }

  private <T> T patiently(Supplier<T> call) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      try {
        return call.get();
      } catch (UncheckedIOException outage) {
        if (giveUp.getAsBoolean() || Instant.now().isAfter(deadline)) {
          throw outage;
        }
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }
}
