package org.fairshare.tables.reading;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairshare.domain.input.Spelling;

/** Points out a column that is left alone, though its header is nearly that of a missing one. */
final class MisspelledHeaders {
  /** Shorter words are too often near each other by chance, as Country and County are. */
  private static final int SHORTEST = 8;

  private MisspelledHeaders() {}

  static void pointOut(Header header, Layout layout, Answers answers, Findings findings) {
    Map<String, Field> absent =
        layout.fields().stream()
            .filter(field -> !header.has(field))
            .collect(Collectors.toMap(Field::header, field -> field, (first, second) -> first));
    List<String> texts = header.texts();
    for (int column = 0; column < texts.size(); column++) {
      String text = texts.get(column);
      if (text.length() >= SHORTEST
          && !header.columns().containsValue(column)
          && answers.meaningOf(Answers.COLUMN, text).isEmpty()) {
        Spelling.nearest(text, absent.keySet())
            .map(absent::get)
            .ifPresent(
                field ->
                    findings.note(
                        "The column \"%s\" is not used. If it holds %s, rename it, or say so with %s."
                            .formatted(
                                text,
                                field.header(),
                                Answers.howToSay(Answers.COLUMN, text, field.name()))));
      }
    }
  }
}
