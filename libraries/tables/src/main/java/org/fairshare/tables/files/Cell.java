package org.fairshare.tables.files;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.fairshare.domain.SpreadsheetText;

/**
 * One cell of a table.
 *
 * @param isNumber true if a workbook holds it as a number; its text then has a decimal point
 */
public record Cell(String text, boolean isNumber) {
  public static final Cell BLANK = new Cell("", false);
  private static final Pattern SPACES = Pattern.compile("[\\p{Cc}\\p{Z}\\uFEFF\\u200B]+");

  /** Tidies what was typed: odd spaces, accents stored apart, and the guard against formulas. */
  public static Cell of(String raw) {
    String text =
        isPlain(raw)
            ? raw.strip()
            : SPACES
                .matcher(Normalizer.normalize(raw, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    return text.isEmpty() ? BLANK : new Cell(SpreadsheetText.unguarded(text), false);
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
