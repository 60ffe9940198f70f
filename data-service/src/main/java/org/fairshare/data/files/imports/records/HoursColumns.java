package org.fairshare.data.files.imports.records;

import static java.util.stream.Collectors.joining;
import static org.fairshare.tables.reading.Field.Type.TEXT;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.data.records.editing.Aliases;
import org.fairshare.domain.hours.Hours;
import org.fairshare.domain.input.Problem;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Row;
import org.fairshare.tables.values.Unclear;
import org.fairshare.tables.values.YesOrNo;

/**
 * Hours in a file: in one cell; spread over columns for the weeks, the days, the start and the end,
 * of which there may be numbered sets; or in columns for each weekday.
 */
final class HoursColumns {
  private static final String DAY_WORDS =
      "(week|pickup|delivery|working|receiving|distribution|service|pantry|open)?days?"
          + " daysof(the)?week|dayof(the)?week days(open|ofoperation|ofservice)|dias?";
  private static final String START_WORDS = "(start|open|opening|begin)time opens?|start|from";
  private static final String END_WORDS = "(end|close|closing)time closes?|end|until|to";
  private static final String WEEK_WORDS =
      "weeks?of(the)?month weeks?|frequency|recurrence|repeats|howoften";
  private static final int MOST_SETS = 7;

  /** The columns of one opening. */
  private record Opening(Field weeks, Field days, Field hours, Field start, Field end) {
    static Opening numbered(int number) {
      return new Opening(
          field("Weeks", WEEK_WORDS, number),
          field("Days", DAY_WORDS, number),
          field("Hours", "times?", number),
          field("Start", START_WORDS, number),
          field("End", END_WORDS, number));
    }

    private static Field field(String header, String words, int number) {
      String name = header.toLowerCase(Locale.ROOT);
      String aliases = "(" + words.replace(' ', '|') + ")" + number;
      return Field.of(name + number, header + " " + number, TEXT, aliases);
    }

    List<Field> fields() {
      return List.of(days, hours, start, end, weeks);
    }
  }

  /** The columns of one day of the week. */
  private record Weekday(String name, Field hours, Field start, Field end) {
    static Weekday of(DayOfWeek day) {
      String name = day.getDisplayName(TextStyle.FULL, Locale.US);
      String key = name.toLowerCase(Locale.ROOT);
      String spanish = day.getDisplayName(TextStyle.FULL, new Locale("es"));
      String words =
          "(%s|%s(s|r|rs)?|%s)"
              .formatted(key, key.substring(0, 3), spanish.replace('é', 'e').replace('á', 'a'));
      return new Weekday(
          name,
          Field.of(key, name, TEXT, words + "s? " + beside(words, "hours|hrs|times?")),
          Field.of(key + "Start", name + " Start", TEXT, beside(words, START_WORDS)),
          Field.of(key + "End", name + " End", TEXT, beside(words, END_WORDS)));
    }

    private static String beside(String day, String words) {
      return "%1$s(%2$s)|(%2$s)%1$s".formatted(day, words.replace(' ', '|'));
    }

    List<Field> fields() {
      return List.of(hours, start, end);
    }
  }

  static final Field HOURS = Field.of("hours", "Hours", TEXT, Aliases.HOURS);
  private static final Opening PLAIN =
      new Opening(
          Field.of("weeks", "Weeks", TEXT, WEEK_WORDS),
          Field.of("days", "Days", TEXT, DAY_WORDS),
          HOURS,
          Field.of("start", "Start", TEXT, START_WORDS + "|earliest"),
          Field.of("end", "End", TEXT, END_WORDS + "|latest"));
  private static final List<Opening> OPENINGS =
      Stream.concat(
              Stream.of(PLAIN), IntStream.rangeClosed(1, MOST_SETS).mapToObj(Opening::numbered))
          .toList();
  private static final List<Weekday> WEEKDAYS =
      Stream.of(DayOfWeek.values()).map(Weekday::of).toList();

  private static final List<Field> PARTS =
      Stream.of(
              PLAIN.fields().stream().filter(field -> !field.equals(HOURS)),
              WEEKDAYS.stream().flatMap(day -> day.fields().stream()),
              OPENINGS.stream().skip(1).flatMap(opening -> opening.fields().stream()))
          .flatMap(fields -> fields)
          .toList();

  /** A file with any of these says when. */
  static final List<Field> TELLING =
      Stream.concat(
              OPENINGS.stream().flatMap(set -> Stream.of(set.hours, set.days, set.start, set.end)),
              WEEKDAYS.stream().flatMap(day -> day.fields().stream()))
          .toList();

  private HoursColumns() {}

  /** Some columns of an import's own, and then those that stand in for {@link #HOURS}. */
  static List<Field> after(Field... first) {
    return Stream.concat(Stream.of(first), PARTS.stream()).toList();
  }

  /** Several rows for one record may each give an opening. */
  static void set(Row row, Draft draft) {
    List<Field> columns =
        Stream.concat(
                TELLING.stream().filter(row::has),
                Stream.of(PLAIN.weeks).filter(weeks -> Hours.namesDays(row.text(weeks))))
            .toList();
    if (columns.isEmpty()) {
      return;
    }
    Field column =
        columns.stream()
            .filter(field -> !row.text(field).isEmpty())
            .findFirst()
            .orElse(columns.get(0));
    try {
      String text = textOf(row);
      draft.addText(row, column, HOURS.name(), text);
      if (!Hours.isClosure(text)) {
        doubt(row, column, Hours.read(text));
      }
    } catch (Unclear unclear) {
      row.reject(column, unclear);
    }
  }

  /**
   * The row's cells as one text, in an order that {@link Hours#read} knows. A day with no weeks or
   * no time of its own takes those of the plain columns.
   */
  private static String textOf(Row row) throws Unclear {
    List<OpeningCells> own = new ArrayList<>();
    for (Weekday day : WEEKDAYS) {
      String time = timeIn(row, day.hours, day.start, day.end);
      Optional<Boolean> mark = YesOrNo.in(time, "x|open", "|na|none");
      if (mark.orElse(true)) {
        own.add(new OpeningCells("", day.name, mark.isPresent() ? "" : time));
      }
    }
    OPENINGS.stream().skip(1).map(set -> cellsOf(row, set)).forEach(own::add);
    own.removeIf(OpeningCells::isEmpty);
    OpeningCells plain = cellsOf(row, PLAIN);
    List<String> parts = new ArrayList<>();
    for (OpeningCells opening : own) {
      parts.add(opening.filledFrom(plain).text());
    }
    if (!plain.isEmpty() && (plain.namesDays() || own.stream().allMatch(OpeningCells::hasTimes))) {
      parts.add(plain.text());
    }
    return String.join("; ", parts);
  }

  private static OpeningCells cellsOf(Row row, Opening set) {
    return new OpeningCells(
        row.text(set.weeks), row.text(set.days), timeIn(row, set.hours, set.start, set.end));
  }

  /** A day with no opening often says "Closed" in one of these cells, or in both. */
  private static String timeIn(Row row, Field whole, Field start, Field end) {
    String from = timeOfDayIn(row, start);
    String until = timeOfDayIn(row, end);
    String span =
        from.isEmpty() && until.matches("\\d.*")
            ? "until " + until
            : Stream.of(from, until)
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .collect(joining("-"));
    return (row.text(whole) + " " + span).strip();
  }

  /** "Start" may as well be the day that an agency joined, and "Open" whether it is. */
  private static String timeOfDayIn(Row row, Field field) {
    String text = row.text(field);
    if (text.matches(
        "(?i)\\d{1,4}[-/]\\d{1,2}[-/]\\d{1,4}.*|19[6-9]\\d|20(0[1-9]|[12]\\d)|y|yes|true|false")) {
      row.reject(
          field,
          "is not a time of day",
          "Write it like 9:30 am, or leave the column out with " + row.howToSkip(field) + ".");
    }
    return text;
  }

  /** An agency's hours are kept even if they are not understood, since a person can read them. */
  private static void doubt(Row row, Field field, Hours hours) {
    if (!hours.notUnderstood().isEmpty()) {
      row.doubt(
          field,
          "has hours that were not understood: "
              + Problem.shortened(String.join("; ", hours.notUnderstood())),
          "They are kept, and the driver's sheet asks to confirm the time. "
              + Hours.FORMAT.advice());
    }
    if (!hours.doubts().isEmpty()) {
      row.doubt(
          field,
          "has hours to check: " + String.join("; ", hours.doubts()),
          "Correct them if that is wrong.");
    }
  }
}
