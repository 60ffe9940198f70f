package org.fairshare.domain.hours;

import static java.time.temporal.TemporalAdjusters.previousOrSame;
import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every other week. Only a date tells which weeks those are. */
public record AlternateWeeks(LocalDate first) {
  private static final Pattern WORDS =
      Pattern.compile(
          "\\b(every[- ]other( week\\b|(?! month))|every (2|two) weeks|bi-?weekly|alternat(e|ing)("
              + " weeks)?)",
          CASE_INSENSITIVE);
  private static final Pattern START =
      Pattern.compile(
          "\\b(?:from|since|start(?:ing|s)|begin(?:ning|s))(?: on)? "
              + "([a-z]{3,9} \\d{1,2},? \\d{4}|\\d{1,2}/\\d{1,2}/\\d{4}|\\d{4}-\\d\\d-\\d\\d)\\b",
          CASE_INSENSITIVE);
  private static final DateTimeFormatter DATES =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("[MMMM d[,] uuuu][MMM d[,] uuuu][M/d/uuuu][uuuu-MM-dd]")
          .toFormatter(Locale.US)
          .withResolverStyle(ResolverStyle.STRICT);
  private static final DateTimeFormatter IN_WORDS =
      DateTimeFormatter.ofPattern("MMMM d, uuuu", Locale.US);

  /** Empty unless the text gives one set of weekdays, every other week, from one of those days. */
  static Optional<Hours> in(String text, Function<String, Hours> reader) {
    Matcher start = START.matcher(text);
    if (!start.find() || !WORDS.matcher(text).find()) {
      return Optional.empty();
    }
    AlternateWeeks weeks;
    try {
      weeks = new AlternateWeeks(LocalDate.parse(start.group(1), DATES));
    } catch (DateTimeParseException noSuchDate) {
      return Optional.empty();
    }
    return Optional.of(reader.apply(WORDS.matcher(start.replaceFirst("")).replaceFirst("")))
        .filter(weeks::fits)
        .map(weekly -> weekly.onlyIn(weeks));
  }

  private boolean fits(Hours weekly) {
    return weekly.wasUnderstood()
        && weekly.namesDays()
        && weekly.openings().stream().map(Opening::days).distinct().count() == 1
        && weekly.openings().stream()
            .allMatch(opening -> opening.weeks().isEmpty() && opening.isOn(first));
  }

  boolean include(LocalDate date) {
    LocalDate monday = first.with(previousOrSame(DayOfWeek.MONDAY));
    return !date.isBefore(first) && ChronoUnit.WEEKS.between(monday, date) % 2 == 0;
  }

  @Override
  public String toString() {
    return "every other week from " + IN_WORDS.format(first);
  }
}
