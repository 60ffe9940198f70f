package org.fairshare.tables.reading;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.fairshare.domain.SpreadsheetText;
import org.fairshare.tables.files.Cell;
import org.fairshare.tables.values.NumberText;

/** The bad rows that an import leaves out, kept so that they can be mended and sent again. */
public final class SkippedRows {
  public static final String OPTION = "badRows";

  static final int MOST = 10_000;
  private static final int MOST_CHARACTERS = 8 << 20;

  /** What to do with a file that has some bad rows. */
  public enum Choice {
    REFUSE,
    SKIP
  }

  private final Map<Row, List<RowProblem>> problems = new LinkedHashMap<>();
  private long characters;

  /** False if there is no room for it. */
  boolean add(Row row, RowProblem problem) {
    if (!problems.containsKey(row)) {
      characters += row.cells().stream().mapToInt(cell -> cell.text().length() + 1).sum();
      if (problems.size() >= MOST || characters > MOST_CHARACTERS) {
        return false;
      }
    }
    problems.computeIfAbsent(row, unused -> new ArrayList<>()).add(problem);
    return true;
  }

  public int size() {
    return problems.size();
  }

  public List<RowProblem> problems() {
    return inOrder().flatMap(row -> problemsOf(row).stream()).limit(Findings.MOST_LISTED).toList();
  }

  /**
   * The rows under their own header, each with its problems. The separator stays the file's, since
   * it tells how the numbers are written.
   */
  public String csv() throws IOException {
    StringBuilder text = new StringBuilder().append(SpreadsheetText.BYTE_ORDER_MARK);
    List<String> headers = List.of();
    for (Row row : inOrder().toList()) {
      CSVFormat format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(
                  row.header().sheet().separator().filter(mark -> mark == ';').orElse(','))
              .get();
      if (!headers.equals(row.header().texts())) {
        headers = row.header().texts();
        print(format, text, "Row in the file", "Why it was skipped", headers.stream());
      }
      String why =
          problemsOf(row).stream()
              .map(problem -> problem.toProblem().sentence())
              .collect(Collectors.joining(" "));
      print(
          format, text, Integer.toString(row.number()), why, row.cells().stream().map(Cell::text));
    }
    return text.toString();
  }

  private Stream<Row> inOrder() {
    return problems.keySet().stream()
        .sorted(
            Comparator.comparing((Row row) -> row.header().sheet().name().orElse(""))
                .thenComparingInt(Row::number));
  }

  private List<RowProblem> problemsOf(Row row) {
    return requireNonNull(problems.get(row));
  }

  private static void print(
      CSVFormat format, Appendable text, String row, String why, Stream<String> cells)
      throws IOException {
    format.printRecord(
        text,
        Stream.concat(Stream.of(row, why), cells)
            .map(cell -> NumberText.isPlain(cell) ? cell : SpreadsheetText.guarded(cell))
            .toArray());
  }
}
