package org.fairshare.tables.reading;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;

/** Knows a text whose rows have run into its header, and that would pass for an empty table. */
final class LostLineEnds {
  private LostLineEnds() {}

  static void check(Header header, Findings findings) throws IOException {
    boolean hasValues = header.texts().stream().anyMatch(text -> text.matches("\\d|.*\\d\\d.*"));
    if (hasValues
        && header.lastRow() == 1
        && header.sheet().separator().isPresent()
        && !hasASecondRow(header)) {
      findings.problem(
          "is all one line, with values among its headers",
          "Its line ends may have been lost. With curl, send it with --data-binary, and not -d.");
    }
  }

  private static boolean hasASecondRow(Header header) throws IOException {
    AtomicBoolean found = new AtomicBoolean();
    header
        .sheet()
        .read(
            (number, cells) -> {
              found.set(number > 1);
              return !found.get();
            });
    return found.get();
  }
}
