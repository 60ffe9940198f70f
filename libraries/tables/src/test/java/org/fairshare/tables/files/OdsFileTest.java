package org.fairshare.tables.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairshare.tables.support.Ods.cell;
import static org.fairshare.tables.support.Ods.row;
import static org.fairshare.tables.support.Ods.sheet;
import static org.fairshare.tables.support.Ods.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairshare.domain.input.TooLargeException;
import org.fairshare.domain.input.UnreadableInputException;
import org.fairshare.tables.support.Ledger;
import org.fairshare.tables.support.Ods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows are made up. */
class OdsFileTest {
  private static final String HEADER =
      row("", texts("Date", "County", "Food Type", "Pounds", "Donor"));
  private static final String ENTRY = texts("2016-03-04", "Wake", "dry", "12");
  private static final String READ = "2016-03-04 Wake dry 12";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "float      | value='1234.567'                  | 1,235    | 1234.567   | true",
        "percentage | value='0.255'                     | 26%      | 0.255      | true",
        "currency   | value='12'                        | $12.00   | 12         | true",
        "date       | date-value='2016-03-04'           | 4.3.16   | 2016-03-04 | false",
        "date       | date-value='2016-03-04T23:10:00'  | 4.3.16   | 2016-03-04 | false",
        "time       | time-value='PT13H30M00S'          | 13:30    | 1:30 PM    | false",
        "time       | time-value='PT9H'                 | 9        | 9:00 AM    | false",
        "boolean    | boolean-value='true'              | WAHR     | TRUE       | false",
        "float      | value='0'                         | FALSE    | FALSE      | false",
        "string     | string-value=''                   | #DIV/0!  | #DIV/0!    | false",
        "string     | other=''                          | 00501    | 00501      | false",
        "string     | other='' | A<text:s/><text:span>&amp; B</text:span> | A & B | false",
        "string     | other='' | A</text:p><text:p>B<text:line-break/>C   | A B C | false"
      })
  void readsACellByItsValue(String type, String value, String shown, String text, boolean isNumber)
      throws IOException {
    String cell =
        cell(
            "office:value-type='%s' office:%s".formatted(type, value),
            "<office:annotation><text:p>A comment</text:p></office:annotation><text:p>%s</text:p>"
                .formatted(shown));
    List<Cell> cells = new ArrayList<>();

    try (TableFile file = open(Ods.of(sheet("a", row("", cell))))) {
      file.sheets().get(0).read((number, row) -> cells.addAll(row));
    }

    assertThat(cells).containsExactly(new Cell(text, isNumber ? Cell.Kind.NUMBER : Cell.Kind.TEXT));
  }

  @Test
  void repeatsRowsAndCellsAndNumbersRowsAsTheyAreShown() {
    String fives =
        cell("table:number-columns-repeated='2' office:value-type='float' office:value='5'", "");
    String toTheEnd = cell("table:number-columns-repeated='16379'", "");

    Ledger ledger =
        read(
            row(
                "table:number-rows-repeated='2'",
                texts("2016-03-04", "Wake", "dry"),
                fives,
                toTheEnd),
            row("table:number-rows-repeated='10'", toTheEnd),
            "<table:table-row-group>" + row("", texts("2016-03-04", "Wake", "dry")),
            "</table:table-row-group>" + row("table:number-rows-repeated='1048562'", toTheEnd));

    assertThat(ledger.entries())
        .containsExactly("2016-03-04 Wake dry 5 5", "2016-03-04 Wake dry 5 5");
    assertThat(ledger.problems()).containsExactly("14 Pounds is blank");
  }

  @Test
  void aMergedCellCountsForEachOfItsRows() {
    String merged = cell("table:number-rows-spanned='2'", "<text:p>Wake</text:p>");

    assertThat(
            read(
                    row("", texts("2016-03-04"), merged, texts("dry", "12")),
                    row("", texts("2016-03-05"), "<table:covered-table-cell/>", texts("dry", "7")))
                .accepted())
        .containsExactly(READ, "2016-03-05 Wake dry 7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"collapse", "filter"})
  void aHiddenRowIsReadAndPointedOut(String visibility) {
    Ledger ledger = read(row("", ENTRY), row("table:visibility='" + visibility + "'", ENTRY));

    assertThat(ledger.accepted()).containsExactly(READ, READ);
    assertThat(ledger.findings().doubts()).singleElement().asString().contains("hidden");
  }

  @Test
  void knowsEachSheetAndWhetherItIsHidden() throws IOException {
    byte[] bytes =
        Ods.of(
            sheet("March", HEADER, row("", ENTRY)),
            sheet("April", HEADER, row("", texts("2016-04-01", "Wake", "dry", "7")))
                .replace("table:name", "table:style-name='hidden' table:name"));

    assertThat(Ledger.read(bytes, "sheet=April").accepted())
        .containsExactly("2016-04-01 Wake dry 7");
    try (TableFile file = open(bytes)) {
      assertThat(file.sheets().get(0).appearance().isHidden()).isFalse();
      assertThat(file.sheets().get(1).appearance().isHidden()).isTrue();
    }
  }

  @Test
  void aFormulaNeedsAStoredValueWhichMayBeTheEmptyText() {
    String formula = "table:formula='of:=[.B2]'";

    Ledger ledger =
        read(
            row("", ENTRY, cell(formula, "")),
            row("", ENTRY, cell(formula, "<text:p/>")),
            row(
                "",
                ENTRY,
                cell(formula + " office:value-type='string' office:string-value=''", "")));

    assertThat(ledger.problems())
        .containsExactly("2 Donor is a formula with no stored value, in cell E2");
    assertThat(ledger.entries()).containsExactly(READ, READ);
  }

  @Timeout(20)
  @ParameterizedTest
  @CsvSource({
    "5000000, 1, rows",
    "9999999999, 1, rows",
    "1, 2000000000, columns",
    "1000000, 16000, MiB"
  })
  void refusesRepeatsPastTheLimits(long rows, long columns, String limit) {
    String cells = cell("table:number-columns-repeated='" + columns + "'", "<text:p>x</text:p>");

    assertThatThrownBy(() -> read(row("table:number-rows-repeated='" + rows + "'", cells)))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining(limit);
  }

  @Test
  void refusesARowOfEndlessBlankCells() {
    assertThatThrownBy(() -> read(row("", "<table:table-cell/>".repeat(500_000))))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("One row");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<table:table-row>",
        "<table:table-row table:number-rows-repeated='many'/>",
        "<table:table-row><table:table-cell office:value='x'/></table:table-row>"
      })
  void refusesADamagedFile(String xml) {
    assertThatThrownBy(() -> read(xml))
        .isInstanceOf(UnreadableInputException.class)
        .hasMessageContaining("damaged");
  }

  private static Ledger read(String... rows) {
    return Ledger.read(Ods.of(sheet("Ledger", HEADER, String.join("", rows))));
  }

  private TableFile open(byte[] bytes) throws IOException {
    return TableFile.open(Files.write(folder.resolve("file"), bytes), Optional.empty());
  }
}
