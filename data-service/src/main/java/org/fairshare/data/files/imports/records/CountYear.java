package org.fairshare.data.files.imports.records;

import static org.fairshare.data.files.imports.records.NeedColumns.ATTRIBUTE;
import static org.fairshare.data.files.imports.records.NeedColumns.YEAR;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Row;

/** Tells which year a count is of: by its row, its header, the user's answer, or the titles. */
final class CountYear {
  private static final Pattern A_YEAR = Pattern.compile("(?<!\\d)(?:19|20)\\d\\d(?!\\d)");
  private static final Pattern SAIPE_TITLE = Pattern.compile("(?i)\\d{4} poverty");

  /** "Map the Meal Gap 2024" names an edition, whose counts are older. */
  private static final Pattern FOOD_INSECURITY_TITLE =
      Pattern.compile("(?i)food insecurity in \\d{4}");

  private CountYear() {}

  static Optional<String> of(Row row, NeedMeasure measure, Answers answers) {
    if (!row.text(YEAR).isEmpty()) {
      return onlyYearIn(row.text(YEAR));
    }
    return Stream.concat(
            Stream.of(
                row.text(ATTRIBUTE),
                row.headerOf(NeedColumns.of(measure)),
                answers.option("year").orElse("")),
            titlesAbout(measure, row.titles()))
        .flatMap(text -> onlyYearIn(text).stream())
        .findFirst();
  }

  /** Titles hold other years too, such as that of the release. The likeliest words come first. */
  private static Stream<String> titlesAbout(NeedMeasure measure, List<String> titles) {
    return switch (measure) {
      case POVERTY -> {
        String aboutPoverty =
            titles.stream()
                .filter(title -> title.toLowerCase(Locale.ROOT).contains("poverty"))
                .collect(Collectors.joining(" "));
        yield Stream.of(partsOf(aboutPoverty, SAIPE_TITLE), aboutPoverty);
      }
      case FOOD_INSECURITY -> Stream.of(partsOf(String.join(" ", titles), FOOD_INSECURITY_TITLE));
    };
  }

  private static String partsOf(String text, Pattern wanted) {
    return wanted.matcher(text).results().map(MatchResult::group).collect(Collectors.joining(" "));
  }

  private static Optional<String> onlyYearIn(String text) {
    List<String> years = A_YEAR.matcher(text).results().map(MatchResult::group).distinct().toList();
    return years.size() == 1 ? Optional.of(years.get(0)) : Optional.empty();
  }
}
