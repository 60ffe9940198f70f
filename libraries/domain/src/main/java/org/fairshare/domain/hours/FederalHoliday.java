package org.fairshare.domain.hours;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.THURSDAY;
import static java.time.temporal.TemporalAdjusters.dayOfWeekInMonth;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjuster;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The days that "except holidays" rules out. */
@SuppressWarnings("ImmutableEnumChecker")
public enum FederalHoliday {
  NEW_YEAR("new year'?s?", on(Month.JANUARY, 1)),
  KING("mlk|martin luther king", in(Month.JANUARY, dayOfWeekInMonth(3, MONDAY))),
  PRESIDENTS("president'?s'?", in(Month.FEBRUARY, dayOfWeekInMonth(3, MONDAY))),
  MEMORIAL("memorial(?= day)", in(Month.MAY, dayOfWeekInMonth(-1, MONDAY))),
  JUNETEENTH("juneteenth", on(Month.JUNE, 19)),
  INDEPENDENCE("independence(?= day)|(?:4th|fourth) of july", on(Month.JULY, 4)),
  LABOR("labor(?= day)", in(Month.SEPTEMBER, dayOfWeekInMonth(1, MONDAY))),
  COLUMBUS("columbus(?= day)", in(Month.OCTOBER, dayOfWeekInMonth(2, MONDAY))),
  VETERANS("veteran'?s'?(?= day)", on(Month.NOVEMBER, 11)),
  THANKSGIVING("thanksgiving", in(Month.NOVEMBER, dayOfWeekInMonth(4, THURSDAY))),
  CHRISTMAS("christmas|xmas|navidad", on(Month.DECEMBER, 25));

  private final Pattern names;
  private final IntFunction<LocalDate> date;

  FederalHoliday(String names, IntFunction<LocalDate> date) {
    this.names = Pattern.compile(names);
    this.date = date;
  }

  String names() {
    return names.pattern();
  }

  /** The one that a text names, or else all that it may mean. */
  static List<FederalHoliday> meantBy(String text) {
    List<FederalHoliday> named =
        Stream.of(values()).filter(holiday -> holiday.names.matcher(text).find()).toList();
    if (!named.isEmpty()) {
      return named;
    }
    return text.startsWith("major")
        ? List.of(NEW_YEAR, MEMORIAL, INDEPENDENCE, LABOR, THANKSGIVING, CHRISTMAS)
        : List.of(values());
  }

  /** One that falls on a weekend is also kept on the nearest weekday (5 U.S.C. 6103). */
  boolean isKeptOn(LocalDate day) {
    return fallsOn(day)
        || (day.getDayOfWeek() == FRIDAY && fallsOn(day.plusDays(1)))
        || (day.getDayOfWeek() == MONDAY && fallsOn(day.minusDays(1)));
  }

  private boolean fallsOn(LocalDate day) {
    return date.apply(day.getYear()).equals(day);
  }

  private static IntFunction<LocalDate> on(Month month, int day) {
    return MonthDay.of(month, day)::atYear;
  }

  private static IntFunction<LocalDate> in(Month month, TemporalAdjuster day) {
    return year -> LocalDate.of(year, month, 1).with(day);
  }
}
