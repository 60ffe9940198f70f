package org.fairshare.data.files.imports.records;

import static org.fairshare.data.files.imports.records.NeedColumns.ATTRIBUTE;
import static org.fairshare.data.files.imports.records.NeedColumns.FOOD_INSECURE;
import static org.fairshare.data.files.imports.records.NeedColumns.IN_POVERTY;
import static org.fairshare.data.files.imports.records.NeedColumns.TRACT;
import static org.fairshare.data.files.imports.records.NeedColumns.YEAR;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.data.files.imports.job.ImportJob;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Row;

/** Takes the counts of people from the rows of one file. */
final class NeedRows implements NationalImport.CountyRows {
  private static final Pattern COUNT_OF_ALL_AGES = Pattern.compile("(?i)povall_?\\d{4}");

  /** How SAIPE, the USDA, Feeding America and the ACS write that there is no estimate. */
  private static final Set<String> MISSING =
      Set.of("", ".", "NA", "N/A", "n/a", "N", "(X)", "null");

  private record Count(Draft county, String path) {}

  private final ImportJob job;
  private final Set<NeedMeasure> measures = EnumSet.noneOf(NeedMeasure.class);
  private final Map<Count, TractTotal> byTract = new LinkedHashMap<>();

  NeedRows(ImportJob job) {
    this.job = job;
  }

  @Override
  public boolean take(Row row, Supplier<Draft> county) {
    if (row.has(ATTRIBUTE) && !COUNT_OF_ALL_AGES.matcher(row.text(ATTRIBUTE)).matches()) {
      return false;
    }
    boolean taken = false;
    for (NeedMeasure measure : NeedMeasure.values()) {
      Field count = NeedColumns.of(measure);
      if (!MISSING.contains(row.text(count))) {
        take(row, measure, county);
        taken = true;
      } else if (row.has(count) && !row.text(TRACT).isEmpty()) {
        job.findings().note("Some tracts have no count, so their counties' totals may be low.");
      }
    }
    return taken;
  }

  /** A county's own row would show as missing, but a lost tract only makes its total too low. */
  @Override
  public void unplaced(Row row, Field key) {
    if (row.text(TRACT).matches("[\\d.]+")) {
      row.reject(
          key, "names no county for its tract", "Give the county's FIPS code, or delete the row.");
    }
  }

  /** Stores what had to wait for the last row, and gives the measures that the file had. */
  Set<NeedMeasure> finish() {
    byTract.values().forEach(TractTotal::store);
    if (!byTract.isEmpty()) {
      job.findings().note("The file's tracts were added up for each county.");
    }
    return measures;
  }

  private void take(Row row, NeedMeasure measure, Supplier<Draft> county) {
    Optional<String> year = CountYear.of(row, measure, job.answers());
    if (year.isEmpty()) {
      row.reject(
          YEAR,
          "is not given, and the file does not settle it",
          "Add a Year column, or say which with year=2016.");
      return;
    }
    if (measures.add(measure) && measure == NeedMeasure.POVERTY) {
      pointOutMisnamed(row.headerOf(IN_POVERTY));
    }
    Field count = NeedColumns.of(measure);
    Draft draft = county.get();
    String path = measure + "." + year.get();
    if (row.text(TRACT).isEmpty()) {
      draft.setNumber(row, count, path);
    } else {
      byTract
          .computeIfAbsent(
              new Count(draft, path), unused -> new TractTotal(row, count, draft, path))
          .add(row);
    }
  }

  /** The answer may be a remembered one, from when a county could only have a poverty count. */
  private void pointOutMisnamed(String header) {
    if (PlaceNames.key(header).contains("foodinsecur")) {
      job.findings()
          .note(
              "The column \"%s\" was read as people in poverty, because of an answer. If it counts food-insecure people, import the file with %s."
                  .formatted(
                      header, Answers.howToSay(Answers.COLUMN, header, FOOD_INSECURE.name())));
    }
  }
}
