package org.fairshare.roads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Keeps an extract that is too large for the heap from ending its process at every start. A process
 * that runs out of memory ends at once, so a note is left beforehand, and taken away afterward.
 */
final class Preparation {
  /** With less heap than this for each byte of an extract, it is not tried. */
  private static final int LEAST_HEAP_FOR_EACH_BYTE = 2;

  private static final int ADVISED_HEAP_FOR_EACH_BYTE = 10;

  private Preparation() {}

  /**
   * Does the work, unless the heap is plainly too small, or the same as at a try that never ended.
   */
  static void attempt(Path extract, Path folder, String id, long heap, Runnable work)
      throws IOException {
    long size = Files.size(extract);
    Path note = folder.resolve(id + ".tried-with-" + (heap >> 20) + "-MiB");
    String advice =
        "Give an extract of a smaller area, or give the data service a heap of %,d MiB."
            .formatted(Math.max(2 * heap, ADVISED_HEAP_FOR_EACH_BYTE * size) >> 20);
    if (LEAST_HEAP_FOR_EACH_BYTE * size > heap) {
      throw new IOException(
          "%s has %,d MiB, which is too large for a heap of %,d MiB. %s"
              .formatted(extract, size >> 20, heap >> 20, advice));
    }
    if (Files.exists(note)) {
      throw new IOException(
          ("The last try to prepare %s with a heap of %,d MiB never ended, most likely for lack of"
                  + " memory. %s To try again as it is, delete %s.")
              .formatted(extract, heap >> 20, advice, note));
    }
    Files.createFile(note);
    // This holds for a process that is told to stop, and not for one that runs out of memory.
    note.toFile().deleteOnExit();
    try {
      work.run();
    } catch (RuntimeException notForMemory) {
      Files.delete(note);
      throw notForMemory;
    }
    Files.delete(note);
  }
}
