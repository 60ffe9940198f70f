package org.fairshare.data.files.imports.records;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.domain.hours.Hours;
import org.fairshare.domain.input.Problem;
import org.fairshare.tables.values.Unclear;

/** The cells that give one opening's weeks, days and times. Any of them may be empty. */
record OpeningCells(String weeks, String days, String times) {
  private static final Pattern BETWEEN_PARTS = Pattern.compile(" ?[;|] ?");

  /** Any year has each weekday in each week of a month, and each season. */
  private static final LocalDate A_YEAR = LocalDate.of(2024, 1, 1);

  /** A column such as "Frequency" may say "2nd Tuesday". */
  OpeningCells {
    if (days.isEmpty() && Hours.namesDays(weeks)) {
      days = weeks;
      weeks = "";
    }
  }

  boolean isEmpty() {
    return days.isEmpty() && times.isEmpty();
  }

  boolean hasTimes() {
    return !times.isEmpty();
  }

  boolean namesDays() {
    return !days.isEmpty() || Hours.namesDays(times);
  }

  /** Cells that name days are an opening of their own, and lend nothing. */
  OpeningCells filledFrom(OpeningCells shared) {
    return shared.namesDays() || Hours.isClosure(spaced(days, times))
        ? this
        : new OpeningCells(
            weeks.isEmpty() ? shared.weeks : weeks, days, hasTimes() ? times : shared.times);
  }

  String text() throws Unclear {
    if (days.isEmpty() || times.isEmpty()) {
      return spaced(ordinals(weeks), days, times);
    }
    if (Hours.namesDays(times)) {
      return narrowed(spaced(ordinals(weeks), days), times);
    }
    List<String> allDays = BETWEEN_PARTS.splitAsStream(days).toList();
    List<String> allTimes = BETWEEN_PARTS.splitAsStream(times).toList();
    Stream<String> parts =
        allDays.size() == allTimes.size()
            ? IntStream.range(0, allDays.size())
                .mapToObj(i -> spaced(allDays.get(i), allTimes.get(i)))
            : allDays.stream().flatMap(day -> allTimes.stream().map(time -> spaced(day, time)));
    return parts.map(part -> spaced(ordinals(weeks), part)).collect(joining("; "));
  }

  /** Where both cells name days, a truck may come only on a day that both allow. */
  private static String narrowed(String days, String hoursWithDays) throws Unclear {
    Hours allowed = Hours.read(days);
    Hours open = Hours.read(hoursWithDays);
    if (allowed.likelyOpenings().isEmpty()) {
      return days + "; " + hoursWithDays;
    }
    if (covers(allowed, open) && allowed.wasUnderstood()) {
      return hoursWithDays;
    }
    if (covers(open, allowed) && open.times().size() == 1) {
      return spaced(days, open.times().get(0).toString());
    }
    throw new Unclear(
        "names other days than \"" + Problem.shortened(days) + "\" beside it",
        "Write the days and times at which a truck may come in one of the two cells.");
  }

  private static boolean covers(Hours wider, Hours narrower) {
    return A_YEAR
        .datesUntil(A_YEAR.plusYears(1))
        .allMatch(day -> mayBeOn(wider, day) || !mayBeOn(narrower, day));
  }

  private static boolean mayBeOn(Hours hours, LocalDate day) {
    return hours.likelyOpenings().stream().anyMatch(opening -> opening.isOn(day));
  }

  /** In a column of weeks, "2, 4" means the 2nd and the 4th. */
  private static String ordinals(String weeks) {
    return weeks.matches("(?i)(weeks? )?[1-5]([ ,&/]+(and )?[1-5]){0,4}")
        ? weeks
            .replaceAll("\\D", "")
            .chars()
            .mapToObj(digit -> List.of("1st", "2nd", "3rd", "4th", "5th").get(digit - '1'))
            .collect(joining(" & "))
        : weeks;
  }

  private static String spaced(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining(" "));
  }
}
