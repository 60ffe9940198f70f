package org.fairshare.report.tables;

/** What a column's numbers measure, and how a spreadsheet is to show them. */
public enum Unit {
  NONE("", "General"),
  COUNT("", "#,##0"),
  POUNDS("lb", "#,##0"),
  POUNDS_EACH("lb", "#,##0.00"),
  MEALS_EACH("", "#,##0.0"),
  DOLLARS("$", "#,##0.00"),
  RATE("$", "0.0000"),
  MILES("miles", "#,##0.0"),
  HOURS("hours", "#,##0.0"),
  DEGREES("degrees", "0.0000"),
  FRACTION("fraction", "0.0000");

  private final String symbol;
  private final String format;

  Unit(String symbol, String format) {
    this.symbol = symbol;
    this.format = format;
  }

  String after(String title) {
    return symbol.isEmpty() ? title : title + " (" + symbol + ")";
  }

  String format() {
    return format;
  }
}
