package org.fairshare.data.imports.reading;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.fairshare.data.imports.reading.Findings.Count;
import org.fairshare.data.imports.values.Unclear;
import org.fairshare.data.imports.values.Unit;
import org.fairshare.data.support.Fingerprint;
import org.fairshare.data.tables.Cell;
import org.fairshare.data.tables.FileLimits;
import org.fairshare.data.tables.TableFile;
import org.fairshare.domain.Figures;
import org.fairshare.kit.http.Refusal;

/** The rows of data in a file, without its titles, blanks and totals. */
public final class ImportTable {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)(grand |sub-? ?)?(totals?|sum)( ?[:(].*| (for|of) .*)?|.* (sub-?)?totals?:?");
  private static final Pattern SPEAKS_OF_A_TOTAL =
      Pattern.compile("(?i).*(\\bsum\\b|totals?\\b).*");

  /** Hears how far the reading has come. */
  public interface Progress {
    void at(String phase, long rows);
  }

  private final List<Header> headers;
  private final Layout layout;
  private final Conventions conventions;
  private final Findings findings;
  private final Progress progress;
  private long rowsInFile;

  private ImportTable(
      List<Header> headers, Layout layout, Answers answers, Findings findings, Progress progress) {
    this.headers = headers;
    this.layout = layout;
    this.conventions = new Conventions(answers);
    this.findings = findings;
    this.progress = progress;
  }

  /**
   * Finds the table, and reads it once to learn how it writes numbers and dates. Empty if there is
   * none.
   */
  public static Optional<ImportTable> find(
      TableFile file, Layout layout, Answers answers, Findings findings, Progress progress)
      throws IOException {
    file.notes().forEach(findings::note);
    List<Header> headers = new HeaderSearch(layout, answers, findings).find(file);
    ImportTable table = new ImportTable(headers, layout, answers, findings, progress);
    for (Header header : headers) {
      table.survey(header);
    }
    return findings.isValid() ? Optional.of(table) : Optional.empty();
  }

  /** The same for files with the same headers. */
  public String signature() {
    return Fingerprint.of(headers.get(0).texts()).substring(0, 16);
  }

  public void forEachRow(Consumer<Row> reader) throws IOException {
    for (Header header : headers) {
      Map<Field, Unit> units = unitsOf(header);
      readBelow(
          header,
          (number, cells) ->
              take(
                  header,
                  new Row(header, units, conventions, findings, number, cells),
                  cells,
                  reader));
    }
    if (findings.count(Count.ROWS) == 0) {
      findings.note("The file has a header, but no rows.");
    }
  }

  private void survey(Header header) throws IOException {
    readBelow(
        header,
        (number, cells) -> {
          if (++rowsInFile > FileLimits.ROWS) {
            throw Refusal.tooLarge(
                "The file has more than "
                    + Figures.number(FileLimits.ROWS)
                    + " rows. Split it by dates.");
          }
          header
              .columns()
              .forEach(
                  (field, column) ->
                      conventions.observe(
                          field, column < cells.size() ? cells.get(column) : Cell.BLANK));
          progress.at("SURVEYING", rowsInFile);
        });
  }

  private void take(Header header, Row row, List<Cell> cells, Consumer<Row> reader) {
    findings.count(Count.ROWS, 1);
    progress.at("READING", findings.count(Count.ROWS));
    if (isTotal(row, cells) || repeatsHeader(header, row)) {
      findings.count(Count.SKIPPED, 1);
    } else if (header.sheet().separator().isPresent() && cells.size() > header.texts().size()) {
      // Reading on would take 1,234 with no quotes for 1.
      findings.count(Count.REJECTED, 1);
      findings.problem(
          new ImportReport.RowProblem(
              null,
              row.number(),
              null,
              null,
              "has " + cells.size() + " cells, and the header has " + header.texts().size(),
              "Put quotes around each value that holds the separator."));
    } else {
      reader.accept(row);
      findings.count(Count.REJECTED, row.isRejected() ? 1 : 0);
    }
  }

  /** A donor may be called Total Wine, so only a row with no date or id of its own is a total. */
  private boolean isTotal(Row row, List<Cell> cells) {
    for (Field key : layout.required().get(0)) {
      String text = row.text(key);
      if (!text.isEmpty()) {
        return TOTAL.matcher(text).matches();
      }
    }
    return cells.stream().map(Cell::text).anyMatch(SPEAKS_OF_A_TOTAL.asMatchPredicate());
  }

  private static boolean repeatsHeader(Header header, Row row) {
    return header.columns().keySet().stream()
        .allMatch(field -> row.text(field).equals(header.textOf(field)));
  }

  private Map<Field, Unit> unitsOf(Header header) {
    Map<Field, Unit> units = new HashMap<>();
    for (Field field : header.columns().keySet()) {
      try {
        if (field.type() == Field.Type.MEASURE) {
          Unit.namedIn(header.textOf(field)).ifPresent(unit -> units.put(field, unit));
        }
      } catch (Unclear unclear) {
        findings.problem(
            new ImportReport.RowProblem(
                null, null, header.textOf(field), null, unclear.message(), unclear.fix()));
      }
    }
    return units;
  }

  private static void readBelow(Header header, BiConsumer<Integer, List<Cell>> reader)
      throws IOException {
    header
        .sheet()
        .read(
            (number, cells) -> {
              if (number > header.lastRow() && !cells.stream().allMatch(Cell::isBlank)) {
                reader.accept(number, cells);
              }
              return true;
            });
  }
}
