package org.fairshare.data.files.imports.records;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.tables.files.Appearance;
import org.fairshare.tables.files.Cell;
import org.fairshare.tables.files.Sheet;
import org.fairshare.tables.reading.Findings;
import org.fairshare.tables.reading.SheetChoice;

/**
 * Finds the counties in a workbook of Feeding America's Map the Meal Gap. Its sheets of states and
 * congressional districts have the same headers, and codes that pass for those of counties:
 * Oklahoma's first district is 4001, as is Apache County, Arizona.
 */
final class MealGapSheets implements SheetChoice {
  private static final Pattern COUNTIES = Pattern.compile("(\\d{4})?count(?:y|ies)");
  private static final Pattern OTHER_AREAS =
      Pattern.compile("(\\d{4})?(states?|cong(ressional)?districts?)");
  private static final Pattern CITATION = Pattern.compile("citation");
  private static final Pattern EDITION = Pattern.compile("Map the Meal Gap (\\d{4})");
  private static final int YEARS_TO_PUBLISH = 2;
  private static final int ROWS_SEARCHED = 30;

  /** A sheet under a title that gives its year, which the workbook says somewhere else. */
  private record Titled(Sheet sheet, String title) implements Sheet {
    @Override
    public Optional<String> name() {
      return sheet.name();
    }

    @Override
    public Appearance appearance() throws IOException {
      return sheet.appearance();
    }

    @Override
    public void read(RowVisitor visitor) throws IOException {
      if (visitor.visit(0, List.of(Cell.of(title)))) {
        sheet.read(visitor);
      }
    }
  }

  @Override
  public List<Sheet> among(List<Sheet> sheets, Optional<String> asked, Findings findings)
      throws IOException {
    List<Sheet> otherAreas = aboutFoodInsecurity(named(OTHER_AREAS, sheets));
    List<Sheet> counties = aboutFoodInsecurity(named(COUNTIES, sheets));
    List<Sheet> wanted =
        asked.isEmpty() && !counties.isEmpty() && !otherAreas.isEmpty()
            ? counties
            : sheets.stream().filter(sheet -> !otherAreas.contains(sheet)).toList();
    List<Sheet> refused =
        wanted.isEmpty()
            ? otherAreas
            : otherAreas.stream().filter(sheet -> sheet.name().equals(asked)).toList();
    if (!refused.isEmpty()) {
      findings.problem(
          "has figures for states or congressional districts, not counties, on " + namesOf(refused),
          "Import the sheet of counties. If this one does hold counties, name it County.");
      return List.of();
    }
    if (wanted.size() < sheets.size()) {
      findings.note(
          "Only figures for counties are read, so these sheets were left out: "
              + namesOf(sheets.stream().filter(sheet -> !wanted.contains(sheet)).toList())
              + ".");
    }
    List<Sheet> dated = new ArrayList<>();
    for (Sheet sheet : wanted) {
      Optional<Integer> year = counties.contains(sheet) ? yearOf(sheet, sheets) : Optional.empty();
      dated.add(year.isPresent() ? new Titled(sheet, "Food insecurity in " + year.get()) : sheet);
    }
    return dated;
  }

  /** The first edition names no year but its own, in its citation. */
  private static Optional<Integer> yearOf(Sheet counties, List<Sheet> all) throws IOException {
    Matcher name = COUNTIES.matcher(keyOf(counties));
    if (name.matches() && name.group(1) != null) {
      return Optional.of(Integer.valueOf(name.group(1)));
    }
    for (Sheet citation : named(CITATION, all)) {
      Matcher edition = EDITION.matcher(topOf(citation));
      if (edition.find()) {
        return Optional.of(Integer.parseInt(edition.group(1)) - YEARS_TO_PUBLISH);
      }
    }
    return Optional.empty();
  }

  private static List<Sheet> named(Pattern name, List<Sheet> sheets) {
    return sheets.stream().filter(sheet -> name.matcher(keyOf(sheet)).matches()).toList();
  }

  private static List<Sheet> aboutFoodInsecurity(List<Sheet> sheets) throws IOException {
    List<Sheet> found = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (PlaceNames.key(topOf(sheet)).contains("foodinsecur")) {
        found.add(sheet);
      }
    }
    return found;
  }

  private static String topOf(Sheet sheet) throws IOException {
    StringBuilder text = new StringBuilder();
    sheet.read(
        (number, cells) -> {
          cells.forEach(cell -> text.append(cell.text()).append(' '));
          return number < ROWS_SEARCHED;
        });
    return text.toString();
  }

  private static String keyOf(Sheet sheet) {
    return PlaceNames.key(sheet.name().orElse(""));
  }

  private static String namesOf(List<Sheet> sheets) {
    return sheets.stream()
        .flatMap(sheet -> sheet.name().stream())
        .map(String::strip)
        .collect(Collectors.joining(", "));
  }
}
