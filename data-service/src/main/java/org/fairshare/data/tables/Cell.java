package org.fairshare.data.tables;

import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * One cell of a table.
 *
 * @param isNumber true if a workbook holds it as a number; its text then has a decimal point
 */
public record Cell(String text, boolean isNumber) {
  public static final Cell BLANK = new Cell("", false);
  private static final Pattern SPACES = Pattern.compile("[\\p{Cc}\\p{Z}\\uFEFF\\u200B]+");

  /** What a spreadsheet would run as a formula, and the apostrophe that guards it. */
  private static final String NEEDS_GUARD = "=+-@'";

  /** Tidies what was typed: odd spaces, accents stored apart, and the guard of {@link #guarded}. */
  public static Cell of(String raw) {
    String text =
        isPlain(raw)
            ? raw.strip()
            : SPACES
                .matcher(Normalizer.normalize(raw, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    boolean isGuarded =
        text.length() > 1 && text.charAt(0) == '\'' && NEEDS_GUARD.indexOf(text.charAt(1)) >= 0;
    return text.isEmpty() ? BLANK : new Cell(isGuarded ? text.substring(1) : text, false);
  }

  /** Keeps a user's text from being run as a formula when a spreadsheet opens it. */
  public static String guarded(String text) {
    String bare = text.stripLeading();
    return !bare.isEmpty() && NEEDS_GUARD.indexOf(bare.charAt(0)) >= 0 ? "'" + bare : text;
  }

  public boolean isBlank() {
    return text.isEmpty();
  }

  private static boolean isPlain(String raw) {
    for (int i = 0; i < raw.length(); i++) {
      if (raw.charAt(i) < ' ' || raw.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
