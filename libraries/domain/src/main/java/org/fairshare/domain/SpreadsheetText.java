package org.fairshare.domain;

import org.jspecify.annotations.Nullable;

/** Keeps a user's text from being run as a formula when a spreadsheet opens a CSV file. */
public final class SpreadsheetText {
  /** Without this at its start, Excel does not read a file as UTF-8. */
  public static final char BYTE_ORDER_MARK = '\uFEFF';

  /** What starts a formula, and the apostrophe that guards it. */
  private static final String NEEDS_GUARD = "=+-@'";

  private SpreadsheetText() {}

  public static String guarded(String text) {
    String bare = text.stripLeading();
    return !bare.isEmpty() && NEEDS_GUARD.indexOf(bare.charAt(0)) >= 0 ? "'" + bare : text;
  }

  public static String unguarded(String text) {
    boolean isGuarded =
        text.length() > 1 && text.charAt(0) == '\'' && NEEDS_GUARD.indexOf(text.charAt(1)) >= 0;
    return isGuarded ? text.substring(1) : text;
  }

  /** A CSV cell: a number with every digit, guarded text, or nothing. */
  public static String cell(@Nullable Object value) {
    if (value instanceof Number number) {
      return value instanceof Double ? Figures.plain(number.doubleValue()) : number.toString();
    }
    return value == null ? "" : guarded(value.toString());
  }
}
