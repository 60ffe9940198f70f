package org.fairshare.tables.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.tables.files.TableFile;
import org.fairshare.tables.reading.Answers;
import org.fairshare.tables.reading.Columns;
import org.fairshare.tables.reading.Field;
import org.fairshare.tables.reading.Findings;
import org.fairshare.tables.reading.ImportTable;
import org.fairshare.tables.reading.Layout;
import org.fairshare.tables.reading.Row;

/**
 * A file that has been read as a small ledger, the way an import reads it.
 *
 * @param entries the good rows, such as "2016-03-04 Wake dry 12.5", with the donor if there is one
 */
public record Ledger(List<String> entries, Findings findings) {
  private static final Field DATE = Field.of("date", "Date", Field.Type.DATE, "postingdate");
  private static final Field FOOD_TYPE =
      Field.of("foodType", "Food Type", Field.Type.TEXT, "storagetype");
  private static final Field POUNDS =
      Field.of("pounds", "Pounds", Field.Type.MEASURE, "weight grossweight");
  private static final Field DONOR = Field.of("donor", "Donor", Field.Type.TEXT, "");
  private static final Layout LAYOUT =
      new Layout(
          List.of(DATE, Columns.COUNTY, FOOD_TYPE, POUNDS),
          List.of(DONOR),
          List.of(List.of(DATE), List.of(Columns.COUNTY), List.of(FOOD_TYPE), List.of(POUNDS)));

  public static Ledger read(String text, String... options) {
    return read(text.getBytes(UTF_8), options);
  }

  /** The options are written as in a query: "dateOrder=DMY". */
  public static Ledger read(byte[] bytes, String... options) {
    Map<String, String> byName =
        Stream.of(options)
            .map(option -> option.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    return read(bytes, new Answers(byName));
  }

  public static Ledger read(byte[] bytes, Answers answers) {
    try {
      Path path = Files.createTempFile("ledger", null);
      try (TableFile file = TableFile.open(Files.write(path, bytes), answers.option("encoding"))) {
        Ledger ledger = new Ledger(new ArrayList<>(), new Findings(answers));
        Optional<ImportTable> table =
            ImportTable.find(file, LAYOUT, answers, ledger.findings(), (phase, rows) -> {});
        if (table.isPresent()) {
          table.get().forEachRow(ledger::take);
        }
        return ledger;
      } finally {
        Files.delete(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The entries of a file that must raise no question. */
  public List<String> accepted() {
    assertThat(findings.problems()).isEmpty();
    return entries;
  }

  /** Such as "3 Pounds is blank". */
  public List<String> problems() {
    return findings.problems().stream()
        .map(problem -> problem.row() + " " + problem.column() + " " + problem.message())
        .toList();
  }

  private void take(Row row) {
    Optional<LocalDate> date = row.date(DATE);
    Stream.of(Columns.COUNTY, FOOD_TYPE, POUNDS).forEach(row::require);
    Optional<Double> pounds = row.number(POUNDS);
    if (!row.isRejected()) {
      entries.add(
          String.join(
                  " ",
                  date.orElseThrow().toString(),
                  row.text(Columns.COUNTY),
                  row.text(FOOD_TYPE),
                  Figures.plain(pounds.orElseThrow()),
                  row.text(DONOR))
              .strip());
    }
  }
}
