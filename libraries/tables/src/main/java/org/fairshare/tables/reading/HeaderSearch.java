package org.fairshare.tables.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.UnreadableInputException;
import org.fairshare.tables.files.Cell;
import org.fairshare.tables.files.Sheet;
import org.fairshare.tables.files.TableFile;
import org.fairshare.tables.values.Unit;

/** Finds the table in a file: its sheet or separator, and its header among any titles. */
final class HeaderSearch {
  static final String SHEET = "sheet";
  private static final String ALL_SHEETS = "*";
  private static final int ROWS_SEARCHED = 30;
  private static final int MOST_COLUMNS = 1_000;

  private final Layout layout;
  private final Answers answers;
  private final Findings findings;
  private final Comparator<Header> byFit;

  HeaderSearch(Layout layout, Answers answers, Findings findings) {
    this.layout = layout;
    this.answers = answers;
    this.findings = findings;
    byFit =
        Comparator.<Header>comparingInt(header -> -header.lacking(layout).size())
            .thenComparingInt(header -> header.columns().size())
            .thenComparingLong(Header::width)
            // Split at its decimal commas, a matrix seems to start one row lower.
            .thenComparingInt(
                header -> header.sheet() instanceof Unpivoted ? -header.lastRow() : 0);
  }

  /** The header of each sheet to read; none if the findings now hold a question. */
  List<Header> find(TableFile file) throws IOException {
    Optional<String> chosen = answers.option(SHEET).filter(name -> !name.equals(ALL_SHEETS));
    List<Header> headers = new ArrayList<>();
    List<Sheet> sheets = layout.sheets().among(file.sheets(), answers.option(SHEET), findings);
    if (!findings.isValid()) {
      return List.of();
    }
    for (Sheet sheet : sheets) {
      if (chosen.isEmpty() || sheet.name().isEmpty() || sheet.name().equals(chosen)) {
        bestIn(sheet).ifPresent(headers::add);
      }
    }
    Optional<Header> best = headers.stream().max(byFit);
    if (best.isEmpty()) {
      findings.problem(
          chosen.map(name -> "has no sheet \"" + name + "\" with rows").orElse("has no rows"),
          "Check that it is the right file.");
      return List.of();
    }
    List<Header> tables =
        best.get().sheet().name().isEmpty()
            ? List.of()
            : headers.stream().filter(header -> header.lacking(layout).isEmpty()).toList();
    if (tables.size() > 1 && answers.option(SHEET).isEmpty()) {
      String names =
          tables.stream()
              .map(header -> header.sheet().name().orElseThrow())
              .collect(Collectors.joining(", "));
      findings.problem(
          "has several sheets that fit: " + names,
          "Name one with sheet=NAME, or take them all with sheet=*.");
    }
    List<Header> read = tables.isEmpty() ? List.of(best.get()) : tables;
    for (Header header : read) {
      LostLineEnds.check(header, findings);
      describe(header);
      MisspelledHeaders.pointOut(header, layout, answers, findings);
    }
    if (!tables.isEmpty()) {
      headers.stream()
          .filter(header -> !tables.contains(header))
          .forEach(header -> leaveOut(header, best.get()));
    }
    return findings.isValid() ? read : List.of();
  }

  /** The header that fits best, on whichever sheet. */
  Optional<Header> best(TableFile file) throws IOException {
    List<Header> headers = new ArrayList<>();
    for (Sheet sheet : file.sheets()) {
      bestIn(sheet).ifPresent(headers::add);
    }
    return headers.stream().max(byFit);
  }

  /** A sheet that is much like the table may be the rest of it. */
  private void leaveOut(Header other, Header table) {
    String name = other.sheet().name().orElseThrow();
    if (other.columns().size() > 2 || (other.width() > 2 && other.width() == table.width())) {
      findings.problem(
          "has a sheet, " + name + ", that looks like part of the table but lacks its headers",
          "Give it the same headers, or name the one sheet to read with sheet=NAME.");
    } else {
      findings.note("The sheet " + name + " holds no such table, and was not read.");
    }
  }

  private Optional<Header> bestIn(Sheet sheet) throws IOException {
    Map<Integer, List<String>> rows = new LinkedHashMap<>();
    try {
      sheet.read(
          (number, cells) -> {
            if (!cells.stream().allMatch(Cell::isBlank)) {
              rows.put(number, cells.stream().limit(MOST_COLUMNS).map(Cell::text).toList());
            }
            return rows.size() < ROWS_SEARCHED;
          });
    } catch (UnreadableInputException brokenHere) {
      // Quotes can seem unclosed under the wrong separator. Under the right one, the full read says
      // so.
      if (rows.isEmpty() && sheet.separator().orElse(',') == ',') {
        throw brokenHere;
      }
    }
    List<String> titles = new ArrayList<>();
    List<Header> candidates = new ArrayList<>();
    Header best = null;
    boolean followsBest = false;
    for (Map.Entry<Integer, List<String>> row : rows.entrySet()) {
      Header header =
          Header.match(sheet, row.getKey(), row.getValue(), List.copyOf(titles), layout, answers);
      candidates.add(header);
      if (best == null || isBetter(header, best)) {
        best = header;
      } else if (followsBest && isUnits(row.getValue())) {
        best = best.withUnits(row.getKey(), row.getValue());
      }
      followsBest = best.equals(header);
      titles.add(String.join(" ", row.getValue()).strip());
    }
    return Optional.ofNullable(best)
        .map(header -> asCrosstab(header, candidates).orElseGet(() -> header.orNoHeader(answers)));
  }

  /** The first row that, read as the header of a crosstab, lacks less than the best plain one. */
  private Optional<Header> asCrosstab(Header plain, List<Header> rows) {
    for (int i = 0; i < rows.size(); i++) {
      Header row = rows.get(i);
      for (Crosstab crosstab : layout.crosstabs()) {
        boolean mayFit =
            !row.has(crosstab.across())
                && (crosstab.down() == null
                    ? !plain.has(crosstab.value())
                    : isMatrix(plain, rows, i));
        Optional<Header> header =
            (mayFit
                    ? Unpivoted.of(new Body(layout, row, findings), crosstab, answers)
                    : Optional.<Unpivoted>empty())
                .map(table -> table.header(answers))
                .filter(found -> found.lacking(layout).size() < plain.lacking(layout).size());
        if (header.isPresent()) {
          return header;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A matrix has at most its corner for a known header. Its header is the first row that has a
   * second cell, and below that cell are figures.
   */
  private static boolean isMatrix(Header plain, List<Header> rows, int index) {
    return plain.columns().size() <= 1
        && rows.subList(0, index).stream()
            .allMatch(title -> title.texts().stream().skip(1).allMatch(String::isEmpty))
        && rows.stream()
            .skip(index + 1L)
            .flatMap(row -> row.texts().stream().skip(1).limit(1))
            .anyMatch(text -> text.matches("[\\d.,' ]+([eE][-+]?\\d+)?"));
  }

  /**
   * Once a row has all that is required, a later one must know more columns, not merely be wider.
   */
  private boolean isBetter(Header later, Header best) {
    return byFit.compare(later, best) > 0
        && (!best.lacking(layout).isEmpty() || later.columns().size() > best.columns().size());
  }

  private static boolean isUnits(List<String> cells) {
    return cells.stream()
        .allMatch(
            text ->
                PlaceNames.key(Unit.strippedFrom(text.replaceAll("[()\\[\\]]", " "))).isEmpty());
  }

  /** Counts of different people cannot stand in for each other, so each of them is offered. */
  private static String answersFor(List<Field> group) {
    return group.stream()
        .filter(field -> field.equals(group.get(0)) || field.type() == Field.Type.COUNT)
        .map(field -> Answers.howToSay(Answers.COLUMN, "HEADER", field.name()))
        .collect(Collectors.joining(" or "));
  }

  private String oneValueFor(List<Field> group) {
    List<String> ways =
        group.stream().filter(layout.constants()::contains).map(Field::howToGiveAll).toList();
    return ways.isEmpty()
        ? ""
        : " If it is the same in all rows, give it with " + String.join(" or ", ways) + ".";
  }

  private void describe(Header header) throws IOException {
    if (header.sheet() instanceof Unpivoted table) {
      findings.note(
          "Each cell under these headers was read as a row of its own: "
              + Figures.some(table.labels().values().stream().map(Cell::text).toList(), 12)
              + ".");
    }
    Map<Integer, String> names = new HashMap<>();
    header.columns().forEach((field, column) -> names.put(column, field.name()));
    findings.columns(
        IntStream.range(0, header.texts().size())
            .filter(i -> !header.texts().get(i).isEmpty() || names.containsKey(i))
            .mapToObj(i -> new ColumnUse(header.texts().get(i), names.get(i), i + 1))
            .toList());
    String seen =
        header.texts().stream()
            .filter(text -> !text.isEmpty())
            .limit(30)
            .map(Problem::shortened)
            .collect(Collectors.joining(", "));
    for (List<Field> group : header.lacking(layout)) {
      findings.problem(
          "has no column for "
              + group.stream().map(Field::header).collect(Collectors.joining(" or "))
              + " among: "
              + seen,
          "Add it, or say which column holds it, with "
              + answersFor(group)
              + ". A position such as #3 can stand for the header."
              + oneValueFor(group));
    }
    for (Field field : TwinColumns.thatDisagree(header)) {
      findings.problem(
          "has more than one column that could be " + field.header(),
          header.doubts().getOrDefault(field, List.of()).stream()
              .map(column -> Answers.howToSay(Answers.COLUMN, "#" + (column + 1), field.name()))
              .collect(
                  Collectors.joining(
                      " or ",
                      "Remove or rename the others, or say which by its position, with ",
                      ".")));
    }
  }
}
