package org.fairshare.data.imports.records;

import static org.fairshare.data.imports.reading.Columns.COUNTY_NAME;
import static org.fairshare.data.imports.reading.Columns.FIPS;
import static org.fairshare.data.imports.reading.Columns.ID;
import static org.fairshare.data.imports.reading.Columns.STATE;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.imports.reading.Field;
import org.fairshare.data.imports.reading.ImportJob;
import org.fairshare.data.imports.reading.Layout;
import org.fairshare.data.imports.reading.Row;
import org.fairshare.data.places.Counties;

/**
 * Counts of people in poverty: the Census Bureau's SAIPE, the USDA's ERS tables, or a plain list.
 */
@Singleton
class PovertyImport extends NationalImport {
  private static final Field PEOPLE =
      Field.of(
          "people",
          "People in Poverty",
          Field.Type.NUMBER,
          "povall(\\d{4})? povertyestimateallages povertypopulation povertycount poverty(\\d{4})?"
              + " value");
  private static final Field YEAR = Field.of("year", "Year", Field.Type.TEXT, "");

  /** In the long form, a county has one row for each attribute. */
  private static final Field ATTRIBUTE = Field.of("attribute", "Attribute", Field.Type.TEXT, "");

  private static final Pattern COUNT_OF_ALL_AGES = Pattern.compile("(?i)povall_?\\d{4}");
  private static final Pattern A_YEAR = Pattern.compile("(?<!\\d)(?:19|20)\\d\\d(?!\\d)");
  private static final Pattern SAIPE_TITLE = Pattern.compile("(?i)\\d{4} poverty");
  private static final Set<String> MISSING = Set.of("", ".", "NA", "N/A", "n/a");

  PovertyImport(Counties counties) {
    super(counties);
  }

  @Override
  public String name() {
    return "poverty";
  }

  @Override
  public Layout layout() {
    return new Layout(
        List.of(FIPS, YEAR, PEOPLE),
        List.of(ID, COUNTY_NAME, STATE, STATE_FIPS, ATTRIBUTE),
        List.of(KEYS, List.of(PEOPLE)));
  }

  @Override
  boolean take(ImportJob job, Row row, Supplier<RecordDrafts.Draft> county) {
    if (MISSING.contains(row.text(PEOPLE))
        || (row.has(ATTRIBUTE) && !COUNT_OF_ALL_AGES.matcher(row.text(ATTRIBUTE)).matches())) {
      return false;
    }
    Optional<String> year = yearOf(job, row);
    if (year.isEmpty()) {
      row.reject(
          YEAR,
          "is not given, and the file does not settle it",
          "Add a Year column, or say which with year=2016.");
    }
    year.ifPresent(known -> county.get().setNumber(row, PEOPLE, "poverty." + known));
    return true;
  }

  private static Optional<String> yearOf(ImportJob job, Row row) {
    if (!row.text(YEAR).isEmpty()) {
      return onlyYearIn(row.text(YEAR));
    }
    // Titles hold other years too, such as that of the release.
    String titles =
        row.titles().stream()
            .filter(title -> title.toLowerCase(Locale.ROOT).contains("poverty"))
            .collect(Collectors.joining(" "));
    String saipeTitle =
        SAIPE_TITLE
            .matcher(titles)
            .results()
            .map(title -> title.group())
            .collect(Collectors.joining(" "));
    return Stream.of(
            row.text(ATTRIBUTE),
            row.headerOf(PEOPLE),
            job.answers().option("year").orElse(""),
            saipeTitle,
            titles)
        .flatMap(text -> onlyYearIn(text).stream())
        .findFirst();
  }

  private static Optional<String> onlyYearIn(String text) {
    List<String> years =
        A_YEAR.matcher(text).results().map(year -> year.group()).distinct().toList();
    return years.size() == 1 ? Optional.of(years.get(0)) : Optional.empty();
  }
}
