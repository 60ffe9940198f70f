package org.fairshare.tables.values;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads months as people write them: {@code 2026-07}, {@code 7/2026}, {@code Jul-26}, {@code July}.
 */
public final class MonthText {
  /** Marks a month of the year after the stated one, as in a fiscal year. */
  private static final String NEXT_YEAR = " +1";

  private static final String MONTH = "(?<month>\\d\\d?|[a-z]{3,9})\\.?";
  private static final List<Pattern> WITH_YEAR =
      List.of(
          Pattern.compile("(?<year>(19|20)\\d\\d)([-/. ]|m|(?=\\d\\d$))" + MONTH),
          Pattern.compile(MONTH + "[-/., ]+(?<year>(19|20)\\d\\d)"));

  /** Outside a column of months, this could be a day of the month. */
  private static final Pattern WITH_SHORT_YEAR =
      Pattern.compile("(?<month>[a-z]{3,9})\\.?[-/ '’]+(?<year>\\d\\d)");

  private MonthText() {}

  /** A month that is written with all four digits of its year, and so cannot be a day. */
  public static Optional<YearMonth> in(String text) {
    return WITH_YEAR.stream().flatMap(spelling -> match(spelling, text, 0).stream()).findFirst();
  }

  /** Reads a cell that is known to hold a month. The year is for one that is written with none. */
  public static YearMonth read(String text, Optional<Integer> year) throws Unclear {
    Optional<YearMonth> whole = in(text).or(() -> match(WITH_SHORT_YEAR, text, 2000));
    if (whole.isPresent()) {
      return whole.get();
    }
    boolean isNextYear = text.endsWith(NEXT_YEAR);
    Month month =
        monthIn(isNextYear ? text.substring(0, text.length() - NEXT_YEAR.length()) : text)
            .orElseThrow(() -> new Unclear("is not a month", "Write it like 2016-12."));
    return year.map(known -> YearMonth.of(known + (isNextYear ? 1 : 0), month))
        .orElseThrow(
            () ->
                new Unclear(
                    "has no year",
                    "Write it like 2016-12, or give the year of the file's first month with"
                        + " year=2016."));
  }

  /** Whether a header names a month. A bare number does not. */
  public static boolean isHeader(String text) {
    return in(text).or(() -> match(WITH_SHORT_YEAR, text, 2000)).isPresent()
        || text.matches("\\d{4}-\\d\\d-01")
        || (!text.matches("\\d+") && monthIn(text).isPresent());
  }

  /** Where names of months run past December, marks those that follow as being of the next year. */
  public static List<String> inOrder(List<String> headers) {
    List<String> marked = new ArrayList<>();
    Month latest = Month.JANUARY;
    boolean isNextYear = false;
    for (String header : headers) {
      Optional<Month> month = monthIn(header);
      isNextYear |= month.isPresent() && month.get().compareTo(latest) < 0;
      latest = month.orElse(latest);
      marked.add(isNextYear && month.isPresent() ? header + NEXT_YEAR : header);
    }
    return marked;
  }

  private static Optional<YearMonth> match(Pattern spelling, String text, int century) {
    Matcher found = spelling.matcher(text.toLowerCase(Locale.ROOT));
    return found.matches()
        ? monthIn(found.group("month"))
            .map(month -> YearMonth.of(century + Integer.parseInt(found.group("year")), month))
        : Optional.empty();
  }

  private static Optional<Month> monthIn(String text) {
    String word = text.toUpperCase(Locale.ROOT).replaceFirst("\\.0*$", "");
    return Stream.of(Month.values())
        .filter(
            month ->
                word.matches("0?" + month.getValue())
                    || (word.length() > 2 && month.name().startsWith(word)))
        .findFirst();
  }
}
