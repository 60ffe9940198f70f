package org.fairshare.tables.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.usermodel.CellStyle;
import org.fairshare.domain.input.TooLargeException;
import org.fairshare.domain.input.UnreadableInputException;
import org.fairshare.tables.support.Archives;
import org.fairshare.tables.support.Book;
import org.fairshare.tables.support.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WorkbooksTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @ParameterizedTest
  @EnumSource
  void readsANumberByItsValueAndNotAsItIsShown(Book.Format format) {
    Book book =
        oneEntry(format)
            .with(
                sheet -> {
                  CellStyle rounded = sheet.getWorkbook().createCellStyle();
                  rounded.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat("#,##0"));
                  sheet.getRow(1).getCell(3).setCellStyle(rounded);
                });

    assertThat(Ledger.read(book.bytes()).accepted()).containsExactly("2016-03-04 Wake dry 1.234");
  }

  @ParameterizedTest
  @EnumSource
  void readsAFormulaByItsStoredResult(Book.Format format) {
    Book book =
        oneEntry(format)
            .with(
                sheet -> {
                  sheet.getRow(1).getCell(3).setCellFormula("6*7");
                  sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
                });

    assertThat(Ledger.read(book.bytes()).accepted()).containsExactly("2016-03-04 Wake dry 42");
  }

  @Test
  void knowsTheCalendarThatStartsIn1904() {
    byte[] file = changed("xl/workbook.xml", "date1904=\"false\"", "date1904='1'");

    assertThat(Ledger.read(file).accepted()).containsExactly("2020-03-05 Wake dry 1.234");
  }

  @ParameterizedTest
  @EnumSource
  void refusesAWorkbookThatIsCutShort(Book.Format format) {
    assertDamaged(Arrays.copyOf(oneEntry(format).bytes(), 1_000));
  }

  @ParameterizedTest
  @CsvSource({
    "</row>, <",
    "<v>0</v>, <v>99</v>",
    "r=\"B2\", r=\"2B\"",
    "r=\"B2\", r=\"2\"",
    "r=\"B2\", r=\"ZZZZ2\""
  })
  void refusesADamagedSheet(String text, String replacement) {
    assertDamaged(changed(SHEET, text, replacement));
  }

  @Test
  void refusesASheetWhoseTextsAreMissing() {
    Map<String, byte[]> parts = Archives.partsOf(oneEntry(Book.Format.XLSX).bytes());

    assertDamaged(Archives.with(parts, "xl/sharedStrings.xml", new byte[0]));
  }

  @Test
  void refusesAnXlsCellWhoseStyleIsMissing() {
    byte[] file = oneEntry(Book.Format.XLS).bytes();
    // A number's record starts with its type and length, then its row, column and style.
    int weight = new String(file, ISO_8859_1).indexOf("\3\2\16\0\1\0\3\0");
    file[weight + 9] = 0x7f;

    assertDamaged(file);
  }

  @Test
  void aFailureOfTheReaderIsNotBlamedOnTheFile(@TempDir Path folder) throws IOException {
    Path path = Files.write(folder.resolve("file"), oneEntry(Book.Format.XLSX).bytes());
    RuntimeException failure = new IllegalStateException("The database is down.");
    Sheet.RowVisitor failing =
        (number, cells) -> {
          throw failure;
        };

    try (TableFile file = TableFile.open(path, Optional.empty())) {
      assertThatThrownBy(() -> file.sheets().get(0).read(failing)).isSameAs(failure);
    }
  }

  @Test
  void cellsThatAreOutOfOrderKeepTheirColumns() {
    String county = "<c r=\"B2\" t=\"s\" s=\"0\"><v>4</v></c>";
    String type = "<c r=\"C2\" t=\"s\" s=\"0\"><v>5</v></c>";

    assertThat(Ledger.read(changed(SHEET, county + type, type + county)).accepted())
        .containsExactly("2016-03-04 Wake dry 1.234");
  }

  @Test
  void aStoredNumberThatIsNoneIsQuestioned() {
    assertThat(Ledger.read(changed(SHEET, "<v>1.234</v>", "<v>NaN</v>")).problems())
        .containsExactly("2 Pounds is not a number");
  }

  @Test
  void aDatePastAllCalendarsIsQuestioned() {
    assertThat(Ledger.read(changed(SHEET, "<v>42433.0</v>", "<v>1E300</v>")).problems())
        .containsExactly("2 Date is not a date");
  }

  @Test
  void refusesAPartThatUnpacksToMoreThanItMayHold() {
    byte[] file = changed("xl/styles.xml", "<fonts", " ".repeat(9 << 20) + "<fonts");

    assertThatThrownBy(() -> Ledger.read(file))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("styles.xml");
  }

  @ParameterizedTest
  @CsvSource({
    "<c/>, 20000, 'Row 2 has more than 16,384 columns'",
    "<c t='str'><v>TEXT</v></c>, 2000, 'Row 2 has more than 16,384 columns, or too much text'",
    "<c r='F2'/>, 1000000, One row"
  })
  void refusesARowThatIsTooWide(String cell, int times, String message) {
    String last = "<v>1.234</v></c>";
    byte[] file =
        changed(SHEET, last, last + cell.replace("TEXT", "x".repeat(1_000)).repeat(times));

    assertThatThrownBy(() -> Ledger.read(file))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining(message);
  }

  private static void assertDamaged(byte[] file) {
    assertThatThrownBy(() -> Ledger.read(file))
        .isInstanceOf(UnreadableInputException.class)
        .hasMessageContaining("damaged");
  }

  private static byte[] changed(String part, String text, String replacement) {
    Map<String, byte[]> parts = Archives.partsOf(oneEntry(Book.Format.XLSX).bytes());
    String xml = new String(parts.get(part), UTF_8);
    assertThat(xml).contains(text);
    return Archives.with(parts, part, xml.replace(text, replacement).getBytes(UTF_8));
  }

  private static Book oneEntry(Book.Format format) {
    return new Book(format)
        .row("Date", "County", "Food Type", "Pounds")
        .row(LocalDate.of(2016, 3, 4), "Wake", "dry", 1.234);
  }
}
