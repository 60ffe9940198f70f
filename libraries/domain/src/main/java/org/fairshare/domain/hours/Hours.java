package org.fairshare.domain.hours;

import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.domain.input.Format;

/**
 * What a text of opening hours says. A part that could mean two things is not guessed at, but
 * listed.
 *
 * @param notUnderstood the parts of the text that gave no opening, and remarks such as "by
 *     appointment"
 */
public record Hours(List<Opening> openings, List<String> notUnderstood) {
  /** For a field that must be understood whole. */
  public static final Format<String> FORMAT =
      new Format<>(
          text -> Format.LONG_TEXT.parser().apply(text).filter(line -> read(line).wasUnderstood()),
          "Write days, times or both, like \"Mon-Fri 9a-4:30p\" or \"1st and 3rd Tue 1p-3p; Fri"
              + " 9a-11a\".",
          "");

  private static final Pattern BETWEEN_CLAUSES = Pattern.compile("[;|\\n]");
  private static final Pattern APPOINTMENT =
      Pattern.compile(
          "(?i)\\(?\\b((by )?(appointment|appt)s?\\b\\.?( only| required)?|(please )?call"
              + " (ahead|first))\\)?");

  /** A part with one of these may take back what another part says. */
  private static final Pattern EXCEPTION =
      Pattern.compile(
          "(?i)\\b(closed?|except|excluding|no|not|only|lunch|starting|beginning|effective)\\b");

  public static Hours read(String text) {
    List<Opening> openings = new ArrayList<>();
    List<DayOfWeek> closed = new ArrayList<>();
    List<String> unread = new ArrayList<>();
    boolean namesDays = namesDays(text);
    for (String part : partsOf(text)) {
      Matcher remark = APPOINTMENT.matcher(part);
      String clause = remark.replaceAll(" ");
      Clause read = Clause.read(clause);
      if (read.isEmpty() && EXCEPTION.matcher(clause).find()) {
        return new Hours(List.of(), List.of(text.strip()));
      }
      // In "Mon 9-12; 1-4", the second part is not meant for every day.
      if (read.isEmpty() || (namesDays && !read.namesDays() && read.closed().isEmpty())) {
        unread.add(part);
      } else {
        remark.reset().results().forEach(found -> unread.add(found.group(1)));
        openings.addAll(read.openings());
        closed.addAll(read.closed());
      }
    }
    List<Opening> open =
        openings.stream()
            .map(opening -> opening.without(closed))
            .filter(opening -> !opening.days().isEmpty())
            .distinct()
            .toList();
    return open.isEmpty() && !text.isBlank()
        ? new Hours(List.of(), List.of(text.strip()))
        : new Hours(open, List.copyOf(unread));
  }

  /** False for a text that gives only times, which then hold on every day. */
  public static boolean namesDays(String text) {
    return partsOf(text).stream()
        .anyMatch(part -> Clause.read(APPOINTMENT.matcher(part).replaceAll(" ")).namesDays());
  }

  /** Whether the text says only on which days a place is closed, as one row of a table may. */
  public static boolean isClosure(String text) {
    Clause clause = Clause.read(text);
    return clause.openings().isEmpty() && !clause.closed().isEmpty();
  }

  private static List<String> partsOf(String text) {
    return BETWEEN_CLAUSES
        .splitAsStream(text)
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  public boolean wasUnderstood() {
    return notUnderstood.isEmpty();
  }

  public boolean isOn(LocalDate date) {
    return openings.stream().anyMatch(opening -> opening.isOn(date));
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
    return openings.stream().map(Opening::toString).collect(joining("; "));
  }
}
