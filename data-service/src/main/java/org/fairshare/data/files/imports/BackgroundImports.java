package org.fairshare.data.files.imports;

import static java.util.Objects.requireNonNullElse;

import io.opentelemetry.context.Context;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.fairshare.data.core.support.Job;
import org.fairshare.data.files.imports.job.ImportReport;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Failures;
import org.fairshare.kit.http.Refusal;

/** Runs imports that outlast their requests, and tells the table that they are still under way. */
@Singleton
class BackgroundImports extends Job {
  /** Each holds a file of up to the largest size on this copy's disk. */
  private static final int MOST_UNDER_WAY = 10;

  private final Semaphore room = new Semaphore(MOST_UNDER_WAY);
  private final Set<UUID> underWay = ConcurrentHashMap.newKeySet();
  private final Map<String, CompletableFuture<Void>> lastToStore = new ConcurrentHashMap<>();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(task -> new Thread(task, "import"));
  private final StartedImports started;
  private final ImportTurns turns;
  private final CurrentIdentityAssociation caller;

  BackgroundImports(StartedImports started, ImportTurns turns, CurrentIdentityAssociation caller) {
    super("keeper of started imports", Duration.ofSeconds(10));
    this.started = started;
    this.turns = turns;
    this.caller = caller;
  }

  /** Takes the upload over, and deletes it in the end. */
  StartedImport.View begin(
      String bank,
      String kind,
      boolean isDryRun,
      Upload upload,
      ImportTurns.FileWork<ImportReport> work)
      throws IOException {
    StartedImport.View view = admit(bank, kind, upload);
    SecurityIdentity author = caller.getIdentity();
    Runnable task = Context.current().wrap(() -> runAs(author, view.id(), upload, work));
    if (isDryRun) {
      threads.execute(task);
    } else {
      // A food bank's files are stored in the order in which they came.
      lastToStore.compute(
          bank,
          (unused, earlier) ->
              requireNonNullElse(earlier, CompletableFuture.<Void>completedFuture(null))
                  .exceptionally(failure -> null)
                  .thenRunAsync(task, threads));
    }
    return view;
  }

  @Override
  protected void work() {
    started.tend(Set.copyOf(underWay));
  }

  @ActivateRequestContext
  void runAs(
      SecurityIdentity author, UUID id, Upload upload, ImportTurns.FileWork<ImportReport> work) {
    caller.setIdentity(author);
    try (upload) {
      started.succeed(id, turns.take(upload, Importer.LONGEST, work));
    } catch (IOException | InterruptedException | RuntimeException failure) {
      started.fail(id, Failures.documentOf(failure));
    } finally {
      underWay.remove(id);
      room.release();
    }
  }

  private StartedImport.View admit(String bank, String kind, Upload upload) throws IOException {
    if (!room.tryAcquire()) {
      upload.close();
      throw new Refusal(
          ErrorCode.QUEUE_FULL, MOST_UNDER_WAY + " imports are under way. Try again in a minute.");
    }
    try {
      StartedImport.View view = started.open(bank, kind);
      underWay.add(view.id());
      return view;
    } catch (RuntimeException outage) {
      room.release();
      upload.close();
      throw outage;
    }
  }
}
