package org.fairshare.tables.reading;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.fairshare.domain.Figures;
import org.fairshare.domain.input.TooLargeException;
import org.fairshare.tables.files.Cell;
import org.fairshare.tables.files.FileLimits;
import org.fairshare.tables.files.TableFile;
import org.fairshare.tables.reading.Findings.Count;
import org.fairshare.tables.values.Unit;

/** The rows of data in a file, without its titles, blanks and totals. */
public final class ImportTable {
  /** Hears how far the reading has come. */
  public interface Progress {
    void at(String phase, long rows);
  }

  private static final int MOST_TEXTS = 10_000;

  private final List<Header> headers;
  private final Layout layout;
  private final Conventions conventions;
  private final Findings findings;
  private final Progress progress;
  private long rowsInFile;
  private boolean hasShortRows;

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
      table.survey(header, new UnreadColumns(layout, header, answers));
    }
    return findings.isValid() ? Optional.of(table) : Optional.empty();
  }

  /** As the file writes them. */
  public List<String> headerTexts() {
    return headers.get(0).texts();
  }

  /** The first different texts of a column. It reads the file once more. */
  public Set<String> textsOf(Field field) throws IOException {
    Set<String> texts = new HashSet<>();
    for (Header header : headers) {
      int column = header.columns().getOrDefault(field, Integer.MAX_VALUE);
      readBelow(
          header,
          hidden -> {},
          (number, cells) -> {
            if (column < cells.size()
                && !cells.get(column).isBlank()
                && texts.size() < MOST_TEXTS) {
              texts.add(cells.get(column).text());
            }
          });
    }
    texts.removeAll(headerTexts());
    return texts;
  }

  public void forEachRow(Consumer<Row> reader) throws IOException {
    for (Header header : headers) {
      Map<Field, Unit> units = HeaderUnits.of(header, findings);
      HiddenRows hidden = new HiddenRows(layout, header, findings);
      NonDataRows nonData = new NonDataRows(layout, header);
      readBelow(
          header,
          hidden::mark,
          (number, cells) ->
              take(
                  header,
                  nonData,
                  new Row(header, units, conventions, findings, number, cells),
                  cells,
                  reader.andThen(hidden::check)));
      hidden.report();
    }
    if (findings.count(Count.ROWS) == 0) {
      findings.note("The file has a header, but no rows.");
    }
  }

  private void survey(Header header, UnreadColumns unread) throws IOException {
    readBelow(
        header,
        hiddenRow -> {},
        (number, cells) -> {
          if (++rowsInFile > FileLimits.ROWS) {
            throw new TooLargeException(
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
          hasShortRows |= cells.size() > 2 && cells.size() < header.texts().size();
          unread.observe(cells);
          progress.at("SURVEYING", rowsInFile);
        });
    unread.report(findings);
  }

  private void take(
      Header header, NonDataRows nonData, Row row, List<Cell> cells, Consumer<Row> reader) {
    findings.count(Count.ROWS, 1);
    progress.at("READING", findings.count(Count.ROWS));
    if (nonData.includes(row, cells)) {
      findings.count(Count.SKIPPED, 1);
      return;
    }
    findings.countRowOfData();
    if (header.sheet().separator().isPresent() && cells.size() > header.texts().size()) {
      // Reading on would take 1,234 with no quotes for 1.
      findings.count(Count.REJECTED, 1);
      findings.problem(
          row,
          new RowProblem(
              null,
              row.number(),
              null,
              null,
              "has " + cells.size() + " cells, and the header has " + header.texts().size(),
              "Put quotes around each value that holds the separator."));
    } else {
      if (hasShortRows && header.sheet().separator().equals(Optional.of(','))) {
        rejectSplitNumbers(header, row, cells);
      }
      reader.accept(row);
      findings.count(row.isLeftOut() ? Count.SKIPPED : Count.REJECTED, row.isRejected() ? 1 : 0);
    }
  }

  /**
   * In a file whose rows may stop short, 1,234 with no quotes can spill into a column that is not
   * read.
   */
  private void rejectSplitNumbers(Header header, Row row, List<Cell> cells) {
    header
        .columns()
        .forEach(
            (field, column) -> {
              boolean mayHaveSpilled =
                  field.type() == Field.Type.MEASURE
                      && column + 1 < cells.size()
                      && !header.columns().containsValue(column + 1);
              if (mayHaveSpilled
                  && row.text(field).matches("-?\\d{1,3}")
                  && cells.get(column + 1).text().matches("\\d{3}(\\.\\d+)?")) {
                row.reject(
                    field,
                    "may be the start of a number that a comma has split",
                    "Put quotes around that number, or give every row all of its commas.");
              }
            });
  }

  private void readBelow(Header header, IntConsumer hidden, BiConsumer<Integer, List<Cell>> reader)
      throws IOException {
    new Body(layout, header, findings).read(hidden, reader);
  }
}
