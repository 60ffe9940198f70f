package org.fairshare.data.files.imports.ledger;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.atlas.PlaceNames;

/** What a row of a ledger stands for. */
enum EntryType {
  RECEIPT(
      "donation",
      "receipts?|received?|donations?|purchases?|purchasereceipt|inbound|in|rcpt|(receipt|donation)(correction|adjustment|reversal)"),
  SHIPMENT(
      "distribution",
      "shipments?|shipped|ship|distributions?|sales?|salesshipment|agencyorder|delivery|outbound|out|(shipment|distribution)(correction|adjustment|reversal)"),
  /** Back from an agency: it nets off against the shipments. */
  AGENCY_RETURN("distribution", "returns?|(agency|sales?|shipment|distribution|customer)return"),
  /** Back to a donor: it nets off against the receipts. */
  DONOR_RETURN("donation", "(donor|purchase|receipt|donation|vendor)return|returnto(donor|vendor)"),
  STOCK("stock", "stock|stockcount"),
  /** It changes the stock as it is signed. Output is what Business Central calls repacked food. */
  ADJUSTMENT("adjustment", "(pos(itive)?|inventory|stock)adj(mt|ust|ustments?)?|(assembly)?output"),
  NEGATIVE_ADJUSTMENT("adjustment", "neg(ative)?adj(mt|ust|ustments?)?|(assembly)?consumption"),
  /** One end of a move between branches. Only its sign tells which. */
  TRANSFER("transfer", "(branch|interbranch)?(transfers?|xfer)"),
  TRANSFER_IN("transfer", "(branch|interbranch)?(transfers?|xfer)(in|receipt)"),
  TRANSFER_OUT("transfer", "(branch|interbranch)?(transfers?|xfer)(out|shipment)"),
  /** Only an answer can say this. */
  SKIP("", "(?!)");

  private final String storedKind;
  private final Pattern words;

  EntryType(String storedKind, String words) {
    this.storedKind = storedKind;
    this.words = Pattern.compile(words);
  }

  static Optional<EntryType> guess(String text) {
    return Stream.of(values())
        .filter(type -> type.words.matcher(PlaceNames.key(text)).matches())
        .findFirst();
  }

  String storedKind() {
    return storedKind;
  }

  boolean isDonation() {
    return this == RECEIPT || this == DONOR_RETURN;
  }

  boolean isDistribution() {
    return this == SHIPMENT || this == AGENCY_RETURN;
  }

  boolean isTransfer() {
    return this == TRANSFER || this == TRANSFER_IN || this == TRANSFER_OUT;
  }

  /** Whether it is stored as a negative weight, whichever sign the file gives it. */
  boolean takesAway() {
    return this == AGENCY_RETURN
        || this == DONOR_RETURN
        || this == NEGATIVE_ADJUSTMENT
        || this == TRANSFER_OUT;
  }

  /** As a user writes it in an answer. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
