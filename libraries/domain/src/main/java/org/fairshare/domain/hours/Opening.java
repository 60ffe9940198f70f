package org.fairshare.domain.hours;

import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One recurring opening, such as "the first and third Tuesday, from 9 to 11".
 *
 * @param weeks which of the month's Tuesdays are meant, counted from 1, with {@link #LAST}; empty
 *     for all
 * @param time null if only the days were given
 */
public record Opening(List<DayOfWeek> days, List<Integer> weeks, @Nullable TimeSpan time) {
  /** It stands after the fifth, so that it sorts last. */
  static final int LAST = 6;

  private static final List<String> ORDINALS = List.of("1st", "2nd", "3rd", "4th", "5th", "last");

  public Opening {
    days = days.stream().distinct().sorted().toList();
    weeks = weeks.stream().distinct().sorted().toList();
  }

  public static Opening daily(@Nullable TimeSpan time) {
    return new Opening(List.of(DayOfWeek.values()), List.of(), time);
  }

  /** 1 for the first Tuesday of a month, 2 for the second, and so on. */
  public static int weekOf(LocalDate date) {
    return (date.getDayOfMonth() + 6) / 7;
  }

  public boolean isOn(LocalDate date) {
    boolean isLast = date.getDayOfMonth() + 7 > date.lengthOfMonth();
    return days.contains(date.getDayOfWeek())
        && (weeks.isEmpty() || weeks.contains(weekOf(date)) || (isLast && weeks.contains(LAST)));
  }

  /** This opening, at the given time if it has none of its own. */
  public Opening orAt(TimeSpan usual) {
    return time == null ? new Opening(days, weeks, usual) : this;
  }

  Opening without(Collection<DayOfWeek> closed) {
    return new Opening(days.stream().filter(day -> !closed.contains(day)).toList(), weeks, time);
  }

  /** In words that {@link Hours#read} reads back the same. */
  @Override
  public String toString() {
    String which = weeks.stream().map(week -> ORDINALS.get(week - 1)).collect(joining(" and "));
    return (which + " " + daysInWords() + (time == null ? "" : " " + time)).strip();
  }

  private String daysInWords() {
    List<String> names =
        days.stream().map(day -> day.getDisplayName(TextStyle.SHORT, Locale.US)).toList();
    boolean isRun =
        days.size() > 2
            && days.get(days.size() - 1).getValue() - days.get(0).getValue() == days.size() - 1;
    return isRun ? names.get(0) + "–" + names.get(names.size() - 1) : String.join(", ", names);
  }
}
