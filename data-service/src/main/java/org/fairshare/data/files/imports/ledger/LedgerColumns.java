package org.fairshare.data.files.imports.ledger;

import static org.fairshare.tables.reading.Field.Type.MEASURE;
import static org.fairshare.tables.reading.Field.Type.TEXT;

import org.fairshare.tables.reading.Columns;
import org.fairshare.tables.reading.Field;

/** The columns of a ledger, by the names that ERP systems give them. */
public final class LedgerColumns {
  static final Field DATE =
      Field.of(
          "date",
          "Date",
          Field.Type.DATE,
          "postingdate postdate transactiondate (received|receipt|ship|shipment|delivery|count)date"
              + " documentdate");
  public static final Field MONTH = Field.of("month", "Month", TEXT, "yearmonth monthyear period");
  public static final Field YEAR = Field.of("year", "Year", TEXT, "");
  static final Field ENTRY_TYPE =
      Field.of("entryType", "Entry Type", TEXT, "transactiontype movementtype");
  static final Field SOURCE =
      Field.of("source", "Source", TEXT, "sourcecode sourceid nationalsource");
  public static final Field FOOD_TYPE =
      Field.of(
          "foodType",
          "Food Type",
          TEXT,
          "storagetype storage storagecode storagerequirements? temperature(zone)?"
              + " (unc)?storagerequirements?code");

  /** A bare "Quantity" is left to the user, since it often counts cases. */
  public static final Field POUNDS =
      Field.of(
          "pounds",
          "Pounds",
          MEASURE,
          "grossweight grosswt weight totalweight lbs? kgs? kilos? kilograms"
              + " (qty|quantity|amount)(in)?(lbs?|pounds|kgs?) netweight");

  static final Field UNIT =
      Field.of("unit", "Weight Unit", TEXT, "weight(uom|units|unitofmeasure)(code)?");

  /** A unit whose header does not say what it is the unit of. */
  static final Field SOME_UNIT =
      Field.of("someUnit", "Unit", TEXT, "units (base)?(uom|um|unitofmeasure)(code)?");

  /** It is not read, but a unit beside it may be its own. */
  static final Field QUANTITY =
      Field.of(
          "quantity",
          "Quantity",
          TEXT,
          "qty cases qtyshipped quantityshipped qtyreceived quantityreceived invoicedquantity");

  static final Field ENTRY_NO =
      Field.of("entryNo", "Entry No", TEXT, "entrynumber entryid entry transaction(no|number|id)");
  static final Field STATUS =
      Field.of(
          "status",
          "Status",
          TEXT,
          "statuscode (entry|transaction|posting|document|order|line|receipt|donation|shipment"
              + "|delivery|transfer|count|adjustment|void)status(code)?");

  /** A status that is written as yes or no. */
  static final Field VOID =
      Field.of("void", "Void", TEXT, "(is)?(void(ed)?|cancell?ed|deleted)(flag|yn)?");

  static final Field BRANCH =
      Field.of("branch", "Branch", TEXT, "branchcode branchid branchname locationcode warehouse");
  static final Field DONOR =
      TextColumn.ALL.stream()
          .map(TextColumn::field)
          .filter(field -> field.name().equals("donor"))
          .findFirst()
          .orElseThrow();
  static final Field COUNTY = Columns.COUNTY.alsoKnownAs("fbccounty(code)?");

  /** Beside a county's code, it is only held against that. */
  static final Field COUNTY_NAME = Field.of("countyName", "County Name", TEXT, "");

  public static final Field AGENCY =
      Field.of(
          "agency",
          "Agency",
          TEXT,
          "agencyno agencynumber agencyid agencycode agencyref customerno customernumber"
              + " selltocustomerno");
  public static final Field AGENCY_NAME =
      Field.of("agencyName", "Agency Name", TEXT, "customername");

  /** In Business Central, the agency of a shipment and the donor of a receipt. */
  static final Field SOURCE_NO = Field.of("sourceNo", "Source No", TEXT, "sourcenumber");

  /** An export keeps here the county that an entry's agency was in when it was stored. */
  static final Field COUNTED_FOR = Field.of("countedFor", "Counted For", TEXT, "");

  static final Field FROM_BRANCH =
      BRANCH.alsoKnownAs("from(branch|location)?(code)? transferfrom(code)?");
  static final Field TO_BRANCH =
      Field.of("toBranch", "To Branch", TEXT, "to(branch|location)?(code)? transferto(code)?");

  /** Each header has a rank of its own, so that a ledger with two of them raises no question. */
  public static final Field PROGRAM =
      Field.of(
          "program",
          "Program",
          TEXT,
          "program(code|id) productsource(code)? uncproductsource(code)? foodsource fundingsource"
              + " acquisitiontype");

  /** It is read only to find what is no food. */
  static final Field CATEGORY =
      Field.of(
          "category",
          "Product Category",
          TEXT,
          "productcategorycode uncproductcategory(code)? itemcategory(code)? category");

  private LedgerColumns() {}
}
