package org.fairshare.tables.files;

import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Stops a parser that reads on and on with no end of row, before it fills the memory. */
final class RowLengthGuard extends ProxyInputStream {
  private long sinceLastRow;
  private long total;

  RowLengthGuard(InputStream in) {
    super(in);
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
    if (sinceLastRow > FileLimits.ROW_BYTES) {
      throw FileLimits.tooLarge(
          "One row",
          FileLimits.ROW_BYTES,
          "Look for a quote that is never closed, or for line ends that were lost.");
    }
  }
}
