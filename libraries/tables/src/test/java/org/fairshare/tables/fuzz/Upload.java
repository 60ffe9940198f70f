package org.fairshare.tables.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.TooLargeException;
import org.fairshare.tables.reading.Findings.Count;
import org.fairshare.tables.support.Ledger;

/** What must hold for any bytes that are sent as a file. */
final class Upload {
  private Upload() {}

  /** The file is refused with a reason, or each of its rows is read, skipped or rejected. */
  static void assertReadOrRefused(byte[] file) {
    try {
      Ledger ledger = Ledger.read(file);
      assertThat(ledger.findings().count(Count.ROWS))
          .isEqualTo(
              ledger.entries().size()
                  + ledger.findings().count(Count.SKIPPED)
                  + ledger.findings().count(Count.REJECTED));
    } catch (InvalidInputException | TooLargeException refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
    }
  }
}
