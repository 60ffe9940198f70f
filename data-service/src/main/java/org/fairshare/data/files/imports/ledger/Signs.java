package org.fairshare.data.files.imports.ledger;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fairshare.data.core.support.Fingerprint;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Row;
import org.fairshare.tables.reading.RowProblem;
import org.jspecify.annotations.Nullable;

/**
 * Learns with which sign a file writes its shipments and its returns. For each, most of the weight
 * decides, and a row of the other sign is a correction.
 */
final class Signs {
  private static final String OPTION = "outgoing";

  /** Past this part of the shipped weight, the corrections may be the shipments. */
  private static final double MOST_CORRECTED = 0.4;

  private static final String FIX =
      "Say which sign a shipment has, with outgoing=negative or outgoing=positive.";

  enum Sign {
    POSITIVE,
    NEGATIVE
  }

  private final Map<EntryType, Double> net = new EnumMap<>(EntryType.class);
  private double shipped;
  private boolean hasNegativeTransfer;
  private boolean shipmentsAreNegative;
  private @Nullable Row negativeBareReturn;

  void observe(LedgerRow entry, Row row, boolean isBareReturn) {
    net.merge(entry.type(), entry.pounds(), Double::sum);
    shipped += entry.type() == EntryType.SHIPMENT ? Math.abs(entry.pounds()) : 0;
    hasNegativeTransfer |= entry.type() == EntryType.TRANSFER && entry.pounds() < 0;
    if (isBareReturn && entry.pounds() < 0 && negativeBareReturn == null) {
      negativeBareReturn = row;
    }
  }

  /**
   * The types whose weights must change sign, so that shipments add, and what takes away nets off.
   */
  List<EntryType> typesToNegate(ImportJob job) {
    List<EntryType> types =
        net.keySet().stream()
            .filter(type -> type.takesAway() && netOf(type) > 0)
            .collect(Collectors.toCollection(ArrayList::new));
    shipmentsAreNegative = signOfShipments(job) == Sign.NEGATIVE;
    if (shipmentsAreNegative) {
      types.add(EntryType.SHIPMENT);
      job.findings()
          .note("Shipments are negative in this file, so a positive one was read as a correction.");
      Optional.ofNullable(negativeBareReturn)
          .ifPresent(row -> job.findings().problem(whoseReturn(row)));
    }
    return types;
  }

  /** A ledger that writes no minus signs does not say which way a bare transfer goes. */
  boolean leavesTransfersUnclear() {
    return net.containsKey(EntryType.TRANSFER) && !hasNegativeTransfer && !shipmentsAreNegative;
  }

  /**
   * A file of corrections alone looks like one of the other sign, so each layout's sign is
   * remembered.
   */
  private Sign signOfShipments(ImportJob job) {
    Optional<Sign> stated = job.answers().option(OPTION, Sign.class);
    Sign sign = stated.orElse(netOf(EntryType.SHIPMENT) < 0 ? Sign.NEGATIVE : Sign.POSITIVE);
    String layout = Fingerprint.of(job.table().headerTexts()).substring(0, 16);
    double corrected = (shipped - Math.abs(netOf(EntryType.SHIPMENT))) / 2;
    if (stated.isEmpty() && corrected > MOST_CORRECTED * shipped) {
      job.findings().problem("has about as many pounds shipped with a minus sign as without", FIX);
    } else if (shipped > 0) {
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
    return sign;
  }

  private double netOf(EntryType type) {
    return net.getOrDefault(type, 0.0);
  }

  private static RowProblem whoseReturn(Row row) {
    String text = row.text(LedgerColumns.ENTRY_TYPE);
    return row.about(
        LedgerColumns.ENTRY_TYPE,
        "is negative like a shipment, so it could be a return to a donor",
        "Say which with %s or %s."
            .formatted(
                Answers.howToSay(Answers.ENTRY_TYPE, text, "agency-return"),
                Answers.howToSay(Answers.ENTRY_TYPE, text, "donor-return")));
  }
}
