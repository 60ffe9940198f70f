package org.fairshare.tables.files;

import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Stops a parser that reads on and on with no end of row, before it fills the memory. */
final class RowLengthGuard extends ProxyInputStream {
  private final int limit;
  private long sinceLastRow;
  private long total;

  RowLengthGuard(InputStream in) {
    this(in, FileLimits.ROW_BYTES);
  }

  RowLengthGuard(InputStream in, int limit) {
    super(in);
    this.limit = limit;
  }

  void rowEnded() {
    sinceLastRow = 0;
  }

  long bytes() {
    return total;
  }

  @Override
  protected void afterRead(int bytes) {
    sinceLastRow += bytes;
    total += bytes;
    if (sinceLastRow > limit) {
      throw FileLimits.tooLarge(
          "One row",
          FileLimits.ROW_BYTES,
          "Look for a quote that is never closed, or for line ends that were lost.");
    }
  }
}
