package org.fairshare.tables.values;

import java.util.regex.Pattern;

/** Reads an id or an entry number that a spreadsheet may have taken for a quantity. */
public final class Serial {
  private static final Pattern ROUNDED = Pattern.compile("\\d(\\.\\d+)?E\\+\\d+");

  private Serial() {}

  public static String read(String text) throws Unclear {
    if (text.contains("E+") && ROUNDED.matcher(text).matches()) {
      throw new Unclear(
          "has lost digits in a spreadsheet", "Export the file again, with that column as text.");
    }
    return withoutFraction(text);
  }

  /** 12.0 becomes 12. */
  public static String withoutFraction(String text) {
    return text.endsWith(".0") ? text.replaceFirst("^(\\d+)\\.0$", "$1") : text;
  }
}
