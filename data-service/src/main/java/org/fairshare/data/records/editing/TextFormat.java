package org.fairshare.data.records.editing;

import java.util.List;
import org.fairshare.atlas.ZipCodes;
import org.fairshare.domain.hours.Hours;
import org.fairshare.domain.hours.TimeSpan;
import org.fairshare.domain.input.Format;

/** The kinds of text that a record's field can hold. */
public enum TextFormat {
  LINE,
  LONG,
  ZIP,
  HOURS,
  ONE_SPAN;

  public Format<String> format() {
    return switch (this) {
      case LINE -> Format.TEXT;
      case LONG -> Format.LONG_TEXT;
      case ZIP -> new Format<>(ZipCodes::codeIn, "Give a US ZIP code, like 27601.", "");
      case HOURS -> Hours.FORMAT;
      case ONE_SPAN ->
          new Format<>(
              text -> Hours.FORMAT.parser().apply(text).filter(TextFormat::isOneSpan),
              "Give one span of time, with or without days, like \"Mon-Fri 8a-4p\".",
              "");
    };
  }

  private static boolean isOneSpan(String hours) {
    List<TimeSpan> times = Hours.readLiterally(hours).times();
    return times.size() == 1 && times.get(0).hasBothEnds();
  }
}
