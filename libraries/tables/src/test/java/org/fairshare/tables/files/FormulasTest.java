package org.fairshare.tables.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.fairshare.tables.support.Archives;
import org.fairshare.tables.support.Book;
import org.fairshare.tables.support.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Workbooks that a program wrote, and that no spreadsheet has calculated. The rows are made up. */
class FormulasTest {
  private static final String ENTRY = "2016-03-04 Wake dry 12";
  private static final String NO_DONOR = "2 Donor is a formula with no stored value, in cell E2";

  @ParameterizedTest
  @EnumSource
  void namesTheCellAndTheFix(Book.Format format) {
    Ledger ledger = read(format, "6*7", "D2");

    assertThat(ledger.problems())
        .containsExactly("2 Pounds is a formula with no stored value, in cell D2");
    assertThat(ledger.findings().problems().get(0).fix()).contains("recalculate it, and save it");
  }

  @ParameterizedTest
  @EnumSource
  void aColumnThatMayBeBlankIsNoException(Book.Format format) {
    Ledger ledger = read(format, "B2&\" Farms\"", "E2");

    assertThat(ledger.problems()).containsExactly(NO_DONOR);
    assertThat(ledger.entries()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aRowOfNothingButFormulasIsNotLost(Book.Format format) {
    assertThat(read(format, "B2", "A3", "B3", "C3", "D3").problems())
        .hasSize(4)
        .allMatch(problem -> problem.matches("3 .* no stored value, in cell [A-D]3"));
  }

  @ParameterizedTest
  @EnumSource
  void aColumnThatIsNotReadMayBeFilledDownPastTheLastRow(Book.Format format) {
    assertThat(read(format, "D2*2", "F2", "F3", "F4").accepted()).containsExactly(ENTRY);
  }

  @ParameterizedTest
  @EnumSource
  void aTotalNeedsNoValue(Book.Format format) {
    Book book = oneEntry(format).row("Total").with(sheet -> put(sheet, "SUM(D2:D2)", "D3"));

    assertThat(Ledger.read(book.bytes()).accepted()).containsExactly(ENTRY);
  }

  @ParameterizedTest
  @EnumSource
  void aStoredZeroOrEmptyTextIsAValue(Book.Format format) {
    Book book =
        oneEntry(format)
            .with(
                sheet -> {
                  put(sheet, "6-6", "D2");
                  put(sheet, "IF(D2>0,B2,\"\")", "E2");
                  sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
                });

    assertThat(Ledger.read(book.bytes()).accepted()).containsExactly("2016-03-04 Wake dry 0");
  }

  @Test
  void anXlsFormulaMayHoldTheEmptyTextInPlaceOfItsValue() {
    Book book = oneEntry(Book.Format.XLS).with(sheet -> put(sheet, "B2", "E2").setCellValue(""));

    assertThat(Ledger.read(book.bytes()).problems()).containsExactly(NO_DONOR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<c r='E2'><f>B2</f><v/></c>         | false",
        "<c r='E2' t='str'><f>B2</f></c>     | false",
        "<c r='E2'><f t='shared' si='0'/></c> | false",
        "<c r='E2'><f>B2</f><v>0</v></c>     | true"
      })
  void knowsEachWayThatAnXlsxFormulaLacksItsValue(String cell, boolean asksToBeCalculated) {
    String name = "xl/worksheets/sheet1.xml";
    Map<String, byte[]> parts =
        Archives.partsOf(
            oneEntry(Book.Format.XLSX)
                .with(sheet -> sheet.getWorkbook().setForceFormulaRecalculation(asksToBeCalculated))
                .bytes());
    String xml = new String(parts.get(name), UTF_8).replace("12.0</v></c>", "12</v></c>" + cell);

    assertThat(Ledger.read(Archives.with(parts, name, xml.getBytes(UTF_8))).problems())
        .containsExactly(NO_DONOR);
  }

  private static Ledger read(Book.Format format, String formula, String... cells) {
    return Ledger.read(
        oneEntry(format)
            .with(
                sheet -> {
                  for (String cell : cells) {
                    put(sheet, formula, cell);
                  }
                })
            .bytes());
  }

  private static Cell put(Sheet sheet, String formula, String address) {
    CellReference at = new CellReference(address);
    Row row = sheet.getRow(at.getRow());
    Cell cell = (row == null ? sheet.createRow(at.getRow()) : row).createCell(at.getCol());
    cell.setCellFormula(formula);
    return cell;
  }

  private static Book oneEntry(Book.Format format) {
    return new Book(format)
        .row("Date", "County", "Food Type", "Pounds", "Donor", "Value")
        .row("2016-03-04", "Wake", "dry", 12);
  }
}
