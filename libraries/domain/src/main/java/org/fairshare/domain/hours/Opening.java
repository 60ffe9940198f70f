package org.fairshare.domain.hours;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One recurring opening, such as "the first and third Tuesday, from 9 to 11".
 *
 * @param weeks which of the month's Tuesdays are meant, counted from 1, with {@link Weeks#LAST};
 *     empty for all
 * @param time null if only the days were given
 * @param season null for all year
 */
public record Opening(
    List<DayOfWeek> days, List<Integer> weeks, @Nullable TimeSpan time, @Nullable Season season) {
  static final Opening ALWAYS = on(List.of(DayOfWeek.values()));

  public Opening {
    days = days.stream().distinct().sorted().toList();
    weeks = weeks.stream().distinct().sorted().toList();
    time = TimeSpan.ANY_TIME.equals(time) ? null : time;
    season = Season.ALL_YEAR.equals(season) ? null : season;
  }

  public static Opening on(List<DayOfWeek> days) {
    return new Opening(days, List.of(), null, null);
  }

  /** 1 for the first Tuesday of a month, 2 for the second, and so on. */
  public static int weekOf(LocalDate date) {
    return (date.getDayOfMonth() + 6) / 7;
  }

  public static String inWords(List<Opening> openings) {
    return openings.stream().map(Opening::toString).collect(joining("; "));
  }

  public boolean isOn(LocalDate date) {
    return days.contains(date.getDayOfWeek())
        && Weeks.include(weeks, date)
        && (season == null || season.contains(date));
  }

  Opening at(TimeSpan span) {
    return new Opening(days, weeks, span, season);
  }

  Opening inWeeks(List<Integer> some) {
    return new Opening(days, some, time, season);
  }

  Opening during(Season dates) {
    return new Opening(days, weeks, time, dates);
  }

  Opening allDay() {
    return at(TimeSpan.ANY_TIME);
  }

  TimeSpan span() {
    return requireNonNullElse(time, TimeSpan.ANY_TIME);
  }

  Season dates() {
    return requireNonNullElse(season, Season.ALL_YEAR);
  }

  /** This opening, on those of its dates that the other has too. */
  public Optional<Opening> onDatesOf(Opening other) {
    List<DayOfWeek> both = days.stream().filter(other.days::contains).toList();
    return both.isEmpty()
        ? Optional.empty()
        : new Opening(both, weeks, time, season)
            .keepingWeeks(Weeks.bitsOf(other.weeks))
            .flatMap(
                some ->
                    some.keeping(other.season == null ? dates() : dates().within(other.season)));
  }

  boolean overlaps(Opening other) {
    return span().overlaps(other.span()) && onDatesOf(other).isPresent();
  }

  boolean hasAllDatesOf(Opening other) {
    return days.containsAll(other.days)
        && (Weeks.bitsOf(other.weeks) & ~Weeks.bitsOf(weeks)) == 0
        && (season == null || other.dates().minus(season).length() == 0);
  }

  boolean hasSameDatesAs(Opening other) {
    return hasAllDatesOf(other) && other.hasAllDatesOf(this);
  }

  /** What is left when a closure is cut out: other days, other weeks, other dates, other times. */
  List<Opening> minus(Opening closure) {
    if (!overlaps(closure)) {
      return List.of(this);
    }
    Opening hit = onDatesOf(closure).orElseThrow();
    List<DayOfWeek> others = days.stream().filter(day -> !hit.days.contains(day)).toList();
    return Stream.of(
            Optional.of(new Opening(others, weeks, time, season))
                .filter(rest -> !rest.days.isEmpty()),
            new Opening(hit.days, weeks, time, season).keepingWeeks(~Weeks.bitsOf(closure.weeks)),
            hit.keeping(dates().minus(closure.dates())),
            hit.keeping(span().from(), closure.span().from()),
            hit.keeping(closure.span().until(), span().until()))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Opening> keepingWeeks(int bits) {
    int own = Weeks.bitsOf(weeks);
    return (own & bits) == own
        ? Optional.of(this)
        : Optional.of(Weeks.in(own & bits)).filter(some -> !some.isEmpty()).map(this::inWeeks);
  }

  private Optional<Opening> keeping(Season dates) {
    return dates.stretches().isEmpty() ? Optional.empty() : Optional.of(during(dates));
  }

  private Optional<Opening> keeping(int from, int until) {
    return Math.max(0, from) < Math.min(TimeSpan.MIDNIGHT, until)
        ? Optional.of(at(new TimeSpan(from, until)))
        : Optional.empty();
  }

  /** In words that {@link Hours#read} reads back the same. */
  @Override
  public String toString() {
    String butLast = weeks.contains(Weeks.FOURTH_OF_FIVE) ? "except last " + daysInWords() : null;
    return Stream.of(Weeks.inWords(weeks), daysInWords(), time, season, butLast)
        .filter(Objects::nonNull)
        .map(Object::toString)
        .collect(joining(" "))
        .strip();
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
