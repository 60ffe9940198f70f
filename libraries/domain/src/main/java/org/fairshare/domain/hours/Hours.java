package org.fairshare.domain.hours;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.domain.input.Format;
import org.jspecify.annotations.Nullable;

/**
 * What a text of opening hours says. A part that could mean two things is listed, and never taken
 * in silence.
 *
 * @param assumed if no opening is clear, the most that the text leaves possible: every Tuesday, for
 *     "every other Tuesday"
 * @param holidays those on which the text says that the place is closed
 * @param alternateWeeks null if the openings hold in every week
 * @param closed whether it says that the place is closed for now
 * @param namesDays false for a text that gives only times, which then hold on every day
 * @param notUnderstood the parts that may bear on the hours but gave no opening, and "by
 *     appointment"
 * @param doubts how each part was taken that a person should check, as a short clause
 * @param remarks the parts that change no day and no time, such as "drive thru"
 */
public record Hours(
    List<Opening> openings,
    List<Opening> assumed,
    Set<FederalHoliday> holidays,
    @Nullable AlternateWeeks alternateWeeks,
    boolean closed,
    boolean namesDays,
    List<String> notUnderstood,
    List<String> doubts,
    List<String> remarks) {
  /** For a field that must be understood whole. */
  public static final Format<String> FORMAT =
      new Format<>(
          text ->
              Format.LONG_TEXT
                  .parser()
                  .apply(text)
                  .filter(line -> readLiterally(line).wasUnderstood()),
          "Write days, times or both, like \"Mon-Fri 9a-4:30p\" or \"1st and 3rd Tue 1p-3p; Fri"
              + " 9a-11a\".",
          "");

  /** No record holds a longer text, but a file's cell may. */
  private static final int LONGEST = 1_000;

  public static Hours read(String text) {
    return text.length() > LONGEST
        ? new Hours(
            List.of(), List.of(), Set.of(), null, false, false, List.of(text), List.of(), List.of())
        : Reading.of(text, true);
  }

  /** With am and pm as they stand, for a truck, which may well leave at 12 am. */
  public static Hours readLiterally(String text) {
    return Reading.of(text, false);
  }

  public static boolean namesDays(String text) {
    return read(text).namesDays;
  }

  /** Whether the text says only on which days a place is closed, as one row of a table may. */
  public static boolean isClosure(String text) {
    return text.length() <= LONGEST
        && Word.shapeOf(Phrases.in(text, false)).matches("C:?[OD&,]*D|[OD&,]*D:?C+");
  }

  public boolean wasUnderstood() {
    return notUnderstood.isEmpty();
  }

  /** Whether a driver can go by it with no need to ask. */
  public boolean isCertain() {
    return wasUnderstood() && doubts.isEmpty();
  }

  public boolean isOn(LocalDate date) {
    return openings.stream().anyMatch(opening -> opening.isOn(date)) && !skips(date);
  }

  private boolean skips(LocalDate date) {
    return holidays.stream().anyMatch(holiday -> holiday.isKeptOn(date))
        || (alternateWeeks != null && !alternateWeeks.include(date));
  }

  Hours onlyIn(AlternateWeeks weeks) {
    return new Hours(
        openings, assumed, holidays, weeks, closed, namesDays, notUnderstood, doubts, remarks);
  }

  /** The clear openings, or else the assumed ones. */
  public List<Opening> likelyOpenings() {
    return openings.isEmpty() ? assumed : openings;
  }

  /** The different times of day that it names. */
  public List<TimeSpan> times() {
    return openings.stream()
        .flatMap(opening -> Stream.ofNullable(opening.time()))
        .distinct()
        .toList();
  }

  /** What was understood, for a person to check. */
  public String inWords() {
    return Opening.inWords(openings) + (alternateWeeks == null ? "" : ", " + alternateWeeks);
  }

  /**
   * The likely openings, each with a start and an end. The usual hours fill in what the text leaves
   * out, but never a day that it rules out.
   */
  public List<Opening> filledFrom(Hours usual) {
    Stream<Opening> open = likelyOpenings().stream();
    if (openings.isEmpty() && !namesDays) {
      open =
          open.flatMap(own -> usual.openings.stream().flatMap(day -> own.onDatesOf(day).stream()));
    }
    TimeSpan usualTime = usual.times().get(0);
    return open.map(opening -> opening.at(opening.span().endingSoon().filledFrom(usualTime)))
        .toList();
  }

  /** When a truck can call in one month, less its holidays and the weeks between alternate ones. */
  public List<Opening> receivingIn(YearMonth month, Hours usual) {
    List<Opening> open = filledFrom(usual);
    for (int day = 1; day <= month.lengthOfMonth(); day++) {
      if (skips(month.atDay(day))) {
        MonthDay date = MonthDay.of(month.getMonth(), day);
        Opening closure = Opening.ALWAYS.during(Season.of(date, date));
        open = open.stream().flatMap(opening -> opening.minus(closure).stream()).toList();
      }
    }
    return open;
  }
}
