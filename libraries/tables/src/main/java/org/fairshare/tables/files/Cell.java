package org.fairshare.tables.files;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.fairshare.domain.SpreadsheetText;

/** One cell of a table. */
public record Cell(String text, Kind kind) {
  /** What a workbook holds in a cell. A text file holds only text. */
  public enum Kind {
    TEXT,
    /** Its text has a decimal point. */
    NUMBER,
    /** A formula with no stored value. Its text says so, and names the cell. */
    UNCALCULATED
  }

  public static final Cell BLANK = new Cell("", Kind.TEXT);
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
    return text.isEmpty() ? BLANK : new Cell(SpreadsheetText.unguarded(text), Kind.TEXT);
  }

  public boolean isBlank() {
    return text.isEmpty();
  }

  public boolean isNumber() {
    return kind == Kind.NUMBER;
  }

  public boolean isUncalculated() {
    return kind == Kind.UNCALCULATED;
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
