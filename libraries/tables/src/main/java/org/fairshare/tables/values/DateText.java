package org.fairshare.tables.values;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads dates as people and spreadsheets write them. A time of day is dropped. */
public final class DateText {
  /** How to read a date like 03/04/2016. */
  public enum DateOrder {
    MDY,
    DMY
  }

  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final int FIRST_YEAR = 1970;
  private static final int LAST_YEAR = 2099;
  private static final Pattern TIME =
      Pattern.compile(
          ",?(t| at | )\\d{1,2}:\\d\\d(:\\d\\d([.,]\\d+)?)? ?([ap]m)?"
              + " ?(z|[a-z]{3}|[-+]\\d\\d(:?\\d\\d)?)?$");
  private static final Pattern WEEKDAY =
      Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:[-/.](\\d\\d?)[-/.](\\d\\d?)|(\\d\\d)(\\d\\d))");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4}|\\d\\d)");
  private static final Pattern SERIAL = Pattern.compile("(\\d{5})([.,]\\d+)?");
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
  private static final String MONTH = "(?<month>[a-z]{3,9})";
  private static final String YEAR = "[-/., ]+(?<year>\\d{4}|\\d\\d)";
  private static final List<Pattern> SPELLED =
      List.of(
          Pattern.compile(DAY + "(?: of |[-/. ]*)" + MONTH + YEAR),
          Pattern.compile(MONTH + "[-/. ]+" + DAY + YEAR),
          Pattern.compile("(?<year>\\d{4})[-/. ]" + MONTH + "[-/. ]" + DAY));

  private DateText() {}

  /** The order that this text proves its file to use, if it can be read in only one way. */
  public static Optional<DateOrder> evidenceIn(String text) {
    Matcher date = YEAR_LAST.matcher(plain(text));
    if (!date.matches()
        || mayStartWithItsYear(date)
        || (number(date, 1) > 12) == (number(date, 2) > 12)) {
      return Optional.empty();
    }
    return Optional.of(number(date, 1) > 12 ? DateOrder.DMY : DateOrder.MDY);
  }

  /** Whether the text is a date, in either order of day and month. */
  public static boolean isDate(String text) {
    try {
      read(text, evidenceIn(text).or(() -> Optional.of(DateOrder.DMY)));
      return true;
    } catch (Unclear noDate) {
      return false;
    }
  }

  public static LocalDate read(String text, Optional<DateOrder> order) throws Unclear {
    try {
      LocalDate date = parse(plain(text), order);
      if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
        throw new Unclear(
            "is in the year " + date.getYear(),
            "Give a date from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
      }
      return date;
    } catch (DateTimeException noSuchDay) {
      throw notADate();
    }
  }

  private static LocalDate parse(String text, Optional<DateOrder> order) throws Unclear {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches()) {
      int monthGroup = date.group(2) != null ? 2 : 4;
      return LocalDate.of(number(date, 1), number(date, monthGroup), number(date, monthGroup + 1));
    }
    if (date.usePattern(SERIAL).matches()) {
      return SERIAL_ZERO.plusDays(number(date, 1));
    }
    if (date.usePattern(YEAR_LAST).matches()) {
      if (order.isEmpty() && mayStartWithItsYear(date)) {
        throw new Unclear(
            "could have its year or its day first",
            "Write years with four digits, or say dateOrder=DMY.");
      }
      Optional<DateOrder> settled = order.or(() -> evidenceIn(text));
      if (settled.isEmpty() && number(date, 1) != number(date, 2) && number(date, 1) <= 12) {
        throw new Unclear(
            "could have its month or its day first",
            "Say which, with dateOrder=MDY or dateOrder=DMY.");
      }
      int monthGroup = settled.equals(Optional.of(DateOrder.DMY)) ? 2 : 1;
      return LocalDate.of(
          year(date.group(3)), number(date, monthGroup), number(date, 3 - monthGroup));
    }
    for (Pattern spelled : SPELLED) {
      if (date.usePattern(spelled).matches()) {
        return LocalDate.of(
            year(date.group("year")),
            month(date.group("month")),
            Integer.parseInt(date.group("day")));
      }
    }
    throw notADate();
  }

  /** Such as 26/11/03. */
  private static boolean mayStartWithItsYear(Matcher date) {
    return number(date, 1) > 12 && number(date, 3) <= 31 && !date.group().contains(".");
  }

  private static String plain(String text) {
    String lower = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return WEEKDAY.matcher(TIME.matcher(lower).replaceFirst("")).replaceFirst("");
  }

  private static Month month(String name) throws Unclear {
    String start = name.toUpperCase(Locale.ROOT);
    return Stream.of(Month.values())
        .filter(month -> month.name().startsWith(start))
        .findFirst()
        .orElseThrow(DateText::notADate);
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() == 4 ? year : year + (year < FIRST_YEAR % 100 ? 2000 : 1900);
  }

  private static int number(Matcher match, int group) {
    return Integer.parseInt(match.group(group));
  }

  private static Unclear notADate() {
    return new Unclear("is not a date", "Write it like 2016-12-31.");
  }
}
