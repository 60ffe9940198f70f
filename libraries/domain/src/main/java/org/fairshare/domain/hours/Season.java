package org.fairshare.domain.hours;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;

/** Some dates of every year, such as April to September. */
public record Season(List<Stretch> stretches) {
  private static final int LEAP_YEAR = 2000;
  private static final int DAYS = 366;

  /** A season that lacks no more days than this is told by what it lacks. */
  private static final int SHORT_BREAK = 62;

  static final Season ALL_YEAR = of(Month.JANUARY, Month.DECEMBER);

  /** From one date to another, with both. It may run over New Year. */
  public record Stretch(MonthDay first, MonthDay last) {
    @Override
    public String toString() {
      boolean isWholeMonths =
          first.getDayOfMonth() == 1 && last.getDayOfMonth() == last.getMonth().maxLength();
      String from = nameOf(first, isWholeMonths);
      String to = nameOf(last, isWholeMonths);
      return from.equals(to)
          ? (isWholeMonths ? "in " : "on ") + from
          : "from " + from + " to " + to;
    }

    private static String nameOf(MonthDay date, boolean isWholeMonth) {
      return date.getMonth().getDisplayName(TextStyle.FULL, Locale.US)
          + (isWholeMonth ? "" : " " + date.getDayOfMonth());
    }
  }

  static Season of(MonthDay first, MonthDay last) {
    return of(new Season(List.of(new Stretch(first, last))).days());
  }

  static Season of(Month first, Month last) {
    return of(MonthDay.of(first, 1), MonthDay.of(last, last.maxLength()));
  }

  private static Season of(BitSet days) {
    List<Stretch> stretches = new ArrayList<>();
    for (int first = days.nextSetBit(0); first >= 0; ) {
      int after = days.nextClearBit(first);
      stretches.add(new Stretch(dateAt(first), dateAt(after - 1)));
      first = days.nextSetBit(after);
    }
    if (stretches.size() > 1 && days.get(0) && days.get(DAYS - 1)) {
      Stretch december = stretches.remove(stretches.size() - 1);
      stretches.add(new Stretch(december.first, stretches.remove(0).last));
    }
    return new Season(List.copyOf(stretches));
  }

  /** From the start of this season to the end of another. */
  Season through(Season last) {
    return of(stretches.get(0).first, last.stretches.get(0).last);
  }

  Season plus(Season other) {
    return combined(other, BitSet::or);
  }

  Season minus(Season other) {
    return combined(other, BitSet::andNot);
  }

  Season within(Season other) {
    return combined(other, BitSet::and);
  }

  boolean contains(LocalDate date) {
    return days().get(indexOf(MonthDay.from(date)));
  }

  int length() {
    return days().cardinality();
  }

  private Season combined(Season other, BiConsumer<BitSet, BitSet> operation) {
    BitSet days = days();
    operation.accept(days, other.days());
    return of(days);
  }

  private BitSet days() {
    BitSet days = new BitSet(DAYS);
    for (Stretch stretch : stretches) {
      int first = indexOf(stretch.first);
      int after = indexOf(stretch.last) + 1;
      days.set(first, first < after ? after : DAYS);
      days.set(first < after ? first : 0, after);
    }
    return days;
  }

  private static int indexOf(MonthDay date) {
    return date.atYear(LEAP_YEAR).getDayOfYear() - 1;
  }

  private static MonthDay dateAt(int index) {
    return MonthDay.from(LocalDate.ofYearDay(LEAP_YEAR, index + 1));
  }

  /** As in "from April to September" or "except in July". */
  @Override
  public String toString() {
    boolean isMostOfTheYear = DAYS - length() <= SHORT_BREAK;
    return (isMostOfTheYear ? ALL_YEAR.minus(this) : this)
        .stretches.stream()
            .map(Stretch::toString)
            .collect(joining(" and ", isMostOfTheYear ? "except " : "", ""));
  }
}
