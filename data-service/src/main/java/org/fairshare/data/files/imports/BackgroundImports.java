package org.fairshare.data.files.imports;

import static java.util.Objects.requireNonNullElse;

import io.opentelemetry.context.Context;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.fairshare.data.core.support.Job;
import org.fairshare.data.files.imports.job.ImportReport;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Failures;
import org.fairshare.kit.http.Refusal;

/** Runs imports that outlast their requests, and forgets those that ended long ago. */
@Singleton
class BackgroundImports extends Job {
  /** Each holds a file of up to the largest size on this copy's disk. */
  private static final int MOST_UNDER_WAY = 10;

  /** Imports a file, and hands its report over before the import's transaction ends. */
  interface Work {
    ImportReport on(Path file, Consumer<ImportReport> onReport) throws IOException;
  }

  private final Semaphore room = new Semaphore(MOST_UNDER_WAY);
  private final Map<String, CompletableFuture<Void>> lastToStore = new ConcurrentHashMap<>();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(task -> new Thread(task, "import"));
  private final StartedImports started;
  private final ImportTurns turns;
  private final ImportHeartbeat heartbeat;
  private final CurrentIdentityAssociation caller;

  BackgroundImports(
      StartedImports started,
      ImportTurns turns,
      ImportHeartbeat heartbeat,
      CurrentIdentityAssociation caller) {
    super("pruner of started imports", Duration.ofMinutes(10));
    this.heartbeat = heartbeat;
    this.started = started;
    this.turns = turns;
    this.caller = caller;
  }

  /** Takes the upload over, and deletes it in the end. */
  StartedImport.View begin(
      UUID id, String bank, String kind, boolean isDryRun, Upload upload, Work work)
      throws IOException {
    StartedImport.View view = admit(id, bank, kind, upload);
    SecurityIdentity author = caller.getIdentity();
    Runnable task = Context.current().wrap(() -> runAs(author, id, upload, work));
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
    started.forgetTheOld();
  }

  @ActivateRequestContext
  void runAs(SecurityIdentity author, UUID id, Upload upload, Work work) {
    caller.setIdentity(author);
    try (upload) {
      turns.take(
          upload, Importer.LONGEST, file -> work.on(file, report -> started.succeed(id, report)));
    } catch (IOException | InterruptedException | RuntimeException failure) {
      started.fail(id, Failures.documentOf(failure));
    } finally {
      heartbeat.stopFor(id);
      room.release();
    }
  }

  private StartedImport.View admit(UUID id, String bank, String kind, Upload upload)
      throws IOException {
    boolean hasRoom = room.tryAcquire();
    try {
      // First, since a caller who repeats a request would take a full queue for a refusal of it.
      started.refuseIfTaken(id);
      if (!hasRoom) {
        throw new Refusal(
            ErrorCode.QUEUE_FULL,
            MOST_UNDER_WAY + " imports are under way. Try again in a minute.");
      }
      StartedImport.View view = started.open(id, bank, kind);
      heartbeat.startFor(id);
      return view;
    } catch (RuntimeException failure) {
      if (hasRoom) {
        room.release();
      }
      upload.close();
      throw failure;
    }
  }
}
