package org.fairshare.data.files.imports;

import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;

/**
 * Lets only so many files be read at once on this copy of the service, and asks for a restart if
 * one of them never gives its turn back.
 */
@Default
@Liveness
@Singleton
class ImportTurns implements HealthCheck {
  /** Two of the largest workbooks fit in a heap of 512 MB. */
  private static final int MOST_AT_ONCE = 2;

  /** An import's transaction has run out of time well before this. */
  static final Duration STUCK_AFTER = Importer.LONGEST.plusMinutes(10);

  interface FileWork<T> {
    T on(Path file) throws IOException;
  }

  private final Semaphore turns = new Semaphore(MOST_AT_ONCE, true);
  private final Map<Upload, Long> nanosAtStart = new ConcurrentHashMap<>();

  <T> T take(Upload upload, Duration patience, FileWork<T> work)
      throws IOException, InterruptedException {
    if (!turns.tryAcquire(patience.toSeconds(), TimeUnit.SECONDS)) {
      throw new Refusal(
          ErrorCode.UNAVAILABLE, "Other files are being imported. Try again in a minute.");
    }
    try {
      nanosAtStart.put(upload, System.nanoTime());
      return work.on(upload.file());
    } finally {
      nanosAtStart.remove(upload);
      turns.release();
    }
  }

  @Override
  public HealthCheckResponse call() {
    return healthAt(System.nanoTime());
  }

  HealthCheckResponse healthAt(long nanos) {
    long stuck =
        nanosAtStart.values().stream()
            .filter(start -> nanos - start > STUCK_AFTER.toNanos())
            .count();
    return HealthCheckResponse.named("Imports").status(stuck == 0).withData("stuck", stuck).build();
  }
}
