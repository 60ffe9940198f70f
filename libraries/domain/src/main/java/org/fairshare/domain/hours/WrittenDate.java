package org.fairshare.domain.hours;

import java.time.DateTimeException;
import java.time.Month;
import java.time.MonthDay;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a month or a date, such as "Sept", "May 15", "Dec 24-31" or "12/25". */
final class WrittenDate {
  private static final List<String> MONTHS =
      List.of(
          "jan(?:uary)?|enero",
          "feb(?:r?uary|rero)?",
          "mar(?:ch|zo)?",
          "apr(?:il)?|abr(?:il)?",
          "mayo?",
          "june?|junio",
          "july?|julio",
          "aug(?:ust)?|agosto",
          "sept?(?:ember|iembre)?",
          "oct(?:ober|ubre)?",
          "nov(?:ember|iembre)?",
          "dec(?:ember)?|dic(?:iembre)?");

  private static final String MONTH = "(?:" + String.join("|", MONTHS) + ")(?![a-z])\\.?";
  private static final String TH = "(?:st|nd|rd|th)?";

  /** As in "Nov 3rd Thu" and "Nov 1 & 3". */
  private static final String WEEK =
      "[1-5]" + TH + "(?: *(?:[&,/]|and) *[1-5]| +(?:mon|tue|wed|thu|fri|sat|sun|week))";

  /** What follows the first number of a time, as in "Sep 9-11". */
  private static final String REST_OF_TIME =
      "[\\da-z]|[:.]\\d| *[ap]\\.?m?\\b(?! [a-z])| *(?:-|to|a) *(?:\\d|noon)";

  private static final String DAY =
      "(?!%s)\\d{1,2}%s(?: ?- ?(?:1[3-9]|[23]\\d)%s)?(?!%s)".formatted(WEEK, TH, TH, REST_OF_TIME);

  /** "9-11/1-3" holds two spans, and "2/4" more often names two weeks. */
  private static final String IN_DIGITS =
      "(?<!(?<![/\\d])\\d{1,2}-)(?![1-5](?:/[1-5])+(?![\\d/]))"
          + "\\d{1,2}/\\d{1,2}(?![\\d:])(?:/\\d{2,4})?";

  private static final String MIDDLE = "(?:mid|late)[- ]?";

  static final String PATTERN =
      String.join("|", MIDDLE + MONTH, MONTH + "(?: ?" + DAY + ")?", IN_DIGITS);

  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private WrittenDate() {}

  static Optional<Season> seasonOf(String written) {
    String text = written.replaceAll("^" + MIDDLE + "(.*)", "$1 15");
    List<Integer> numbers =
        NUMBER.matcher(text).results().map(found -> Integer.parseInt(found.group())).toList();
    String name = text.replaceAll("[^a-z].*", "");
    try {
      if (name.isEmpty()) {
        MonthDay date = MonthDay.of(numbers.get(0), numbers.get(1));
        return Optional.of(Season.of(date, date));
      }
      Month month =
          Month.of(1 + IntStream.range(0, 12).filter(at -> name.matches(MONTHS.get(at))).sum());
      return Optional.of(
          numbers.isEmpty()
              ? Season.of(month, month)
              : Season.of(
                  MonthDay.of(month, numbers.get(0)),
                  MonthDay.of(month, numbers.get(numbers.size() - 1))));
    } catch (DateTimeException noSuchDate) {
      return Optional.empty();
    }
  }
}
