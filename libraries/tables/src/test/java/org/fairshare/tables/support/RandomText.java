package org.fairshare.tables.support;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;

/** Saves rows as text, in any encoding and with any line end and way of quoting. */
public final class RandomText {
  private RandomText() {}

  public static byte[] of(List<List<Object>> rows, char separator, Dice dice) {
    boolean quotesAll = dice.oneIn(3);
    String between = separator + (separator != '\t' && dice.oneIn(5) ? " " : "");
    String lineEnd = dice.pick("\n", "\r\n", "\r");
    String text =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .map(cell -> quoted(cell.toString(), separator, quotesAll))
                        .collect(Collectors.joining(between)))
            .collect(Collectors.joining(lineEnd, "", dice.pick("", lineEnd)));
    String encoding =
        dice.pick("UTF-8", "UTF-8", "windows-1252", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");
    boolean isMarked =
        encoding.matches("UTF-(16|32).*") || (encoding.equals("UTF-8") && dice.oneIn(2));
    return ((isMarked ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding));
  }

  private static String quoted(String cell, char separator, boolean always) {
    return always || cell.indexOf(separator) >= 0 || cell.contains("\"") || cell.contains("\n")
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }
}
