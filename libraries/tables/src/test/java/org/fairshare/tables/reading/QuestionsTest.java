package org.fairshare.tables.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.fairshare.tables.support.Book;
import org.fairshare.tables.support.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What could be misread is asked about. */
class QuestionsTest {
  private static final Object[] HEADER = {"Date", "County", "Food Type", "Pounds"};

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "03/04/2016;Wake;dry;5     | dateOrder   | DMY   | 2016-04-03 Wake dry 5",
        "26/11/03;Wake;dry;5       | dateOrder   | DMY   | 2003-11-26 Wake dry 5",
        "2016-03-04;Wake;dry;1,234 | decimalMark | point | 2016-03-04 Wake dry 1234",
        "2016-03-04;Wake;dry;1,234 | decimalMark | comma | 2016-03-04 Wake dry 1.234"
      })
  void asksWhatIsUnclearAndTakesTheAnswer(String row, String name, String answer, String entry) {
    String file = "Date;County;Food Type;Pounds\n" + row;

    assertAsksFor(name, Ledger.read(file));
    assertThat(Ledger.read(file, name + "=" + answer).accepted()).containsExactly(entry);
  }

  @Test
  void dottedDatesPutADecimalPointInDoubt() {
    assertAsksFor(
        "decimalMark", Ledger.read("Date,County,Food Type,Pounds\n13.11.2016,Wake,dry,1.234"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Date,County,Food Type,Weight (cases)/2016-03-04,Wake,dry,5 | no known unit",
        "Date,County,Food Type,Weight (K lbs)/2016-03-04,Wake,dry,5 | no known unit",
        "All in kilograms/Date,County,Food Type,Weight/2016-03-04,Wake,dry,5 | speaks of kilograms",
        "Date,County,Food Type,Pounds,Donor/2016-03-04,Wake,dry,1,234, | has 6 cells",
        "Date,County,Food Type,Pounds,X/2016-03-04,Wake,dry,1,234/2016-03-04,Lee,dry,5 | split"
      })
  void questionsAWeightThatItCouldMisread(String lines, String expected) {
    assertThat(Ledger.read(lines.replace('/', '\n')).problems())
        .singleElement()
        .asString()
        .contains(expected);
  }

  @Test
  void aFileThatHasLostItsLineEndsIsNoEmptyTable() {
    String header = "Date,County,Food Type,Pounds,Donor";

    assertThat(Ledger.read(header + "2016-03-04,Wake,dry,5,Acme").problems())
        .singleElement()
        .asString()
        .contains("all one line");
    assertThat(Ledger.read(header + ",Address 2").accepted()).isEmpty();
  }

  @Test
  void aMisspelledHeaderIsPointedOut() {
    Ledger ledger =
        Ledger.read("Date,County,Food Tipe,Pounds,Description\n2016-03-04,Wake,dry,5,Rice");

    assertThat(ledger.findings().notes())
        .singleElement()
        .asString()
        .contains("column=Food Tipe:foodType");
  }

  @Test
  void aDonorCalledTotalIsNoTotal() {
    assertThat(
            Ledger.read("Date,County,Food Type,Pounds,Donor\n2016-03-04,Wake,dry,5,Total")
                .accepted())
        .containsExactly("2016-03-04 Wake dry 5 Total");
  }

  @Test
  void eachPageMayRepeatTheHeaderAndItsUnits() {
    String page = "Date,County,Food Type,Weight\n,,,kg\n2016-03-04,Wake,dry,10\n";

    assertThat(Ledger.read(page + page).accepted())
        .containsExactly("2016-03-04 Wake dry 22.0462", "2016-03-04 Wake dry 22.0462");
  }

  @Test
  void asksWhichColumnHoldsWhatIsMissing() {
    String file = "Date,County,Food Type,Heft\n2016-03-04,Wake,dry,5";
    Answers answers = new Answers(Map.of());
    answers.learn(Answers.COLUMN, "heft", "pounds");

    assertAsksFor("column", Ledger.read(file));
    assertThat(Ledger.read(file.getBytes(UTF_8), answers).accepted())
        .containsExactly("2016-03-04 Wake dry 5");
  }

  @ParameterizedTest
  @EnumSource
  void asksWhichOfTwoSheetsIsMeant(Book.Format format) {
    Book book = new Book(format).row(HEADER).row("2016-03-04", "Wake", "dry", 1);
    byte[] file = book.nextSheet().row(HEADER).row("2016-03-04", "Lee", "dry", 2).bytes();

    assertAsksFor("sheet", Ledger.read(file));
    assertThat(Ledger.read(file, "sheet=*").accepted()).hasSize(2);
    assertThat(Ledger.read(file, "sheet=Sheet1").accepted())
        .containsExactly("2016-03-04 Lee dry 2");
  }

  @ParameterizedTest
  @EnumSource
  void losesNoRowsToASheetWithNoHeader(Book.Format format) {
    Book book = new Book(format).row(HEADER).row("2016-03-04", "Wake", "dry", 1);
    Ledger ledger = Ledger.read(book.nextSheet().row("2016-03-04", "Lee", "dry", 2).bytes());

    assertAsksFor("sheet", ledger);
    assertThat(ledger.problems().get(0)).contains("Sheet1");
  }

  private static void assertAsksFor(String parameter, Ledger ledger) {
    assertThat(ledger.findings().problems())
        .extracting(RowProblem::fix)
        .singleElement()
        .asString()
        .contains(parameter + "=");
  }
}
