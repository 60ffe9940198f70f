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

  static final String MONTH = "(?:" + String.join("|", MONTHS) + ")(?![a-z])\\.?";

  /** In "Sep 9-11" and "Nov 3rd Thu", the number is no date. */
  private static final String DAY =
      "(?![1-5](?:st|nd|rd|th)?(?: *(?:[&,/]|and) *[1-5]| +(?:mon|tue|wed|thu|fri|sat|sun|week)))"
          + "\\d{1,2}(?:st|nd|rd|th)?(?: ?- ?(?:1[3-9]|[23]\\d)(?:st|nd|rd|th)?)?"
          + "(?![\\da-z]|[:.]\\d| *[ap]\\.?m?\\b(?! [a-z])| *(?:-|to|a) *(?:\\d|noon))";

  /** "2/4" is left out, since it more often names two weeks. */
  static final String PATTERN =
      "%s(?: ?%s)?|(?<!(?<![/\\d])\\d{1,2}-)(?![1-5](?:/[1-5])+(?![\\d/]))\\d{1,2}/\\d{1,2}(?![\\d:])(?:/\\d{2,4})?"
          .formatted(MONTH, DAY);

  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private WrittenDate() {}

  static Optional<Season> seasonOf(String text) {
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
