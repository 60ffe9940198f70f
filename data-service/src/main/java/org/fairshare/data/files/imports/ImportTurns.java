package org.fairshare.data.files.imports;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;

/** Lets only so many files be read at once on this copy of the service. */
@Singleton
class ImportTurns {
  /** Two of the largest workbooks fit in a heap of 512 MB. */
  private static final int MOST_AT_ONCE = 2;

  interface FileWork<T> {
    T on(Path file) throws IOException;
  }

  private final Semaphore turns = new Semaphore(MOST_AT_ONCE, true);

  <T> T take(Upload upload, Duration patience, FileWork<T> work)
      throws IOException, InterruptedException {
    if (!turns.tryAcquire(patience.toSeconds(), TimeUnit.SECONDS)) {
      throw new Refusal(
          ErrorCode.UNAVAILABLE, "Other files are being imported. Try again in a minute.");
    }
    try {
      return work.on(upload.file());
    } finally {
      turns.release();
    }
  }
}
