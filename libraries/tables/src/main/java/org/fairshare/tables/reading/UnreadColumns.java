package org.fairshare.tables.reading;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.domain.input.Problem;
import org.fairshare.tables.files.Cell;

/** Asks about a column that is not read, though it seems to hold something that matters. */
final class UnreadColumns {
  private static final int MOST_VALUES = 200;
  private static final int LONGEST_TEXT = 200;
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** A column, with the first of its different values. */
  private record Sample(int column, Set<String> values) {}

  private final Layout layout;
  private final Header header;
  private final List<Sample> samples;

  UnreadColumns(Layout layout, Header header, Answers answers) {
    this.layout = layout;
    this.header = header;
    samples =
        IntStream.range(0, header.texts().size())
            .filter(column -> !header.columns().containsValue(column))
            .filter(
                column -> header.doubts().values().stream().noneMatch(of -> of.contains(column)))
            .filter(column -> answers.fieldOfColumn(column).isEmpty())
            .filter(
                column -> answers.meaningOf(Answers.COLUMN, header.texts().get(column)).isEmpty())
            .mapToObj(column -> new Sample(column, new HashSet<>()))
            .toList();
  }

  void observe(List<Cell> cells) {
    for (Sample sample : samples) {
      if (sample.values.size() < MOST_VALUES && sample.column < cells.size()) {
        String text = cells.get(sample.column).text();
        if (!text.isEmpty()) {
          sample.values.add(start(text));
        }
      }
    }
  }

  void report(Findings findings) {
    Set<String> read =
        layout.fields().stream().filter(header::has).map(Field::name).collect(Collectors.toSet());
    for (Sample sample : samples) {
      String text = header.texts().get(sample.column);
      // Each page of a report repeats the header.
      sample.values.remove(text);
      String words = String.join(" ", BETWEEN_WORDS.split(start(text), -1));
      Stream.of(ColumnSubject.values())
          .filter(subject -> subject.shows(words, sample.values, read))
          .findFirst()
          .ifPresent(subject -> report(sample.column, subject, findings));
    }
  }

  private void report(int column, ColumnSubject subject, Findings findings) {
    String name = nameOf(column);
    List<String> ways =
        subject.fields().stream()
            .filter(field -> layout.fields().stream().map(Field::name).anyMatch(field::equals))
            .map(field -> Answers.howToSay(Answers.COLUMN, name, field))
            .toList();
    String skip = Answers.howToSay(Answers.COLUMN, name, Answers.SKIP);
    if (!ways.isEmpty()) {
      ask(
          name,
          subject,
          "Say what it holds with %s, or leave it out with %s."
              .formatted(String.join(" or ", ways), skip),
          findings);
    } else if (changesWhatIsRead(subject)) {
      ask(
          name,
          subject,
          (subject == ColumnSubject.STATUS
                  ? "Delete the rows that should not count"
                  : "Give all figures in the unit that their header names")
              + ", and then leave it out with "
              + skip
              + ".",
          findings);
    } else {
      findings.note(
          "The column \"%s\" looks like %s. This kind of file has no use for that."
              .formatted(Problem.shortened(name), subject.inWords()));
    }
  }

  private boolean changesWhatIsRead(ColumnSubject subject) {
    return subject == ColumnSubject.STATUS
        || (subject == ColumnSubject.UNIT
            && header.columns().keySet().stream()
                .anyMatch(field -> field.type() == Field.Type.MEASURE));
  }

  private void ask(String name, ColumnSubject subject, String fix, Findings findings) {
    findings.problem(
        new RowProblem(
            header.sheet().name().orElse(null),
            null,
            name,
            null,
            "looks like " + subject.inWords() + ", and would not be read",
            fix));
  }

  /** Its header, if an answer can name the column by that. */
  private String nameOf(int column) {
    String text = header.texts().get(column);
    return PlaceNames.key(text).isEmpty()
            || text.length() > LONGEST_TEXT
            || Collections.frequency(header.texts(), text) > 1
        ? "#" + (column + 1)
        : text;
  }

  private static String start(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) : text;
  }
}
