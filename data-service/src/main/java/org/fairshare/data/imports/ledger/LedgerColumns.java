package org.fairshare.data.imports.ledger;

import static org.fairshare.data.imports.reading.Field.Type.MEASURE;
import static org.fairshare.data.imports.reading.Field.Type.TEXT;

import org.fairshare.data.imports.reading.Field;

/** The columns of a ledger, by the names that ERP systems give them. */
final class LedgerColumns {
  static final Field DATE =
      Field.of(
          "date",
          "Date",
          Field.Type.DATE,
          "postingdate postdate transactiondate (received|receipt|ship|shipment|delivery|count)date"
              + " documentdate");
  static final Field ENTRY_TYPE =
      Field.of("entryType", "Entry Type", TEXT, "transactiontype movementtype");
  static final Field SOURCE =
      Field.of("source", "Source", TEXT, "sourcecode sourceid nationalsource");
  static final Field FOOD_TYPE =
      Field.of(
          "foodType",
          "Food Type",
          TEXT,
          "storagetype storage storagecode storagerequirements? temperature(zone)?");

  /** A bare "Quantity" is left to the user, since it often counts cases. */
  static final Field POUNDS =
      Field.of(
          "pounds",
          "Pounds",
          MEASURE,
          "grossweight grosswt weight totalweight lbs? kgs? kilos? kilograms"
              + " (qty|quantity|amount)(in)?(lbs?|pounds|kgs?) netweight");

  static final Field UNIT =
      Field.of(
          "unit", "Weight Unit", TEXT, "weightuom units? (base)?(uom|um|unitofmeasure)(code)?");
  static final Field ENTRY_NO =
      Field.of("entryNo", "Entry No", TEXT, "entrynumber entryid entry transaction(no|number|id)");
  static final Field STATUS = Field.of("status", "Status", TEXT, "");
  static final Field BRANCH =
      Field.of("branch", "Branch", TEXT, "branchcode branchid branchname locationcode warehouse");
  static final Field DONOR = Field.of("donor", "Donor", TEXT, "donorname");

  private LedgerColumns() {}
}
