package org.fairshare.data.imports.ledger;

import java.util.Optional;
import org.fairshare.data.imports.reading.Answers;
import org.fairshare.data.imports.reading.ImportJob;
import org.fairshare.data.imports.reading.Row;
import org.jspecify.annotations.Nullable;

/** Learns whether a file writes its shipments as positive or as negative weights. */
final class OutgoingSign {
  static final String OPTION = "outgoing";

  /** Corrections have the other sign. Past this part of the weight, they may be the shipments. */
  private static final double MOST_CORRECTED = 0.4;

  private static final String FIX =
      "Say which sign a shipment has, with outgoing=negative or outgoing=positive.";

  enum Sign {
    POSITIVE,
    NEGATIVE
  }

  private double positive;
  private double negative;
  private @Nullable Row outgoingReturn;

  void observe(LedgerRow entry, Row row, boolean isBareReturn) {
    if (entry.type() == EntryType.SHIPMENT) {
      positive += Math.max(0, entry.pounds());
      negative += Math.max(0, -entry.pounds());
    } else if (isBareReturn && entry.pounds() < 0 && outgoingReturn == null) {
      outgoingReturn = row;
    }
  }

  /**
   * Returns the sign, or notes a question. A file of corrections alone looks like one of the other
   * sign, so the sign is remembered for files with the same headers.
   */
  Sign settle(ImportJob job) {
    Optional<Sign> stated = job.answers().option(OPTION, Sign.class);
    Sign sign = stated.orElse(negative > positive ? Sign.NEGATIVE : Sign.POSITIVE);
    String layout = job.table().signature();
    if (stated.isEmpty() && Math.min(positive, negative) > MOST_CORRECTED * (positive + negative)) {
      job.findings().problem("has about as many pounds shipped with a minus sign as without", FIX);
    } else if (positive + negative > 0) {
      if (stated.isEmpty()
          && job.answers()
              .meaningOf(OPTION, layout)
              .filter(earlier -> !earlier.equals(sign.name()))
              .isPresent()) {
        job.findings()
            .problem("has shipments of the other sign than the last file with these headers", FIX);
      }
      job.answers().learn(OPTION, layout, sign.name());
    }
    if (sign == Sign.NEGATIVE) {
      job.findings()
          .note("Shipments are negative in this file, so a positive one was read as a correction.");
      if (outgoingReturn != null) {
        String text = outgoingReturn.text(LedgerColumns.ENTRY_TYPE);
        outgoingReturn.reject(
            LedgerColumns.ENTRY_TYPE,
            "is negative like a shipment, so it could be a return to a donor",
            "Say which with %s or %s."
                .formatted(
                    Answers.howToSay(Answers.ENTRY_TYPE, text, "agency-return"),
                    Answers.howToSay(Answers.ENTRY_TYPE, text, "donor-return")));
      }
    }
    return sign;
  }
}
