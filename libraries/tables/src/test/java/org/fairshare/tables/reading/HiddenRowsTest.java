package org.fairshare.tables.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.apache.poi.ss.usermodel.SheetVisibility;
import org.fairshare.tables.support.Book;
import org.fairshare.tables.support.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Book.Format.class)
class HiddenRowsTest {
  private final Book book;

  HiddenRowsTest(Book.Format format) {
    book = new Book(format);
  }

  @Test
  void hiddenRowsAreReadAndPointedOutWithTheirWeights() {
    header().row("2016-03-04", "Wake", "dry", 900).hidden().row("2016-03-04", "Lee", "dry", 5);
    book.row("2016-03-04", "Lee", "dry", 70).with(sheet -> sheet.getRow(3).setHeight((short) 0));
    Ledger ledger = Ledger.read(book.bytes());

    assertThat(ledger.accepted()).hasSize(3);
    assertThat(ledger.findings().notes())
        .singleElement()
        .asString()
        .contains("2 rows", "rows 2, 4.");
    assertThat(ledger.findings().doubts())
        .extracting(RowProblem::row, RowProblem::column, RowProblem::value)
        .containsExactly(tuple(2, "Pounds", "900"), tuple(4, "Pounds", "70"));
  }

  @Test
  void theNoteListsOnlyTheFirstRows() {
    header();
    for (int i = 0; i < 25; i++) {
      book.row("2016-03-04", "Wake", "dry", i).hidden();
    }

    assertThat(Ledger.read(book.bytes()).findings().notes())
        .singleElement()
        .asString()
        .contains("25 rows", "10, 11, and 15 more");
  }

  @Test
  void whatIsHiddenButNotImportedIsNotMentioned() {
    book.row("A title").hidden();
    header().row().hidden().row("2016-03-04", "Wake", "dry", 1).row("Total", "", "", 1).hidden();
    book.nextSheet();
    header().row("2016-03-04", "Lee", "dry", 2).hidden();
    book.with(sheet -> sheet.getWorkbook().setSheetHidden(1, true));
    Ledger ledger = Ledger.read(book.bytes(), "sheet=Sheet0");

    assertThat(ledger.accepted()).containsExactly("2016-03-04 Wake dry 1");
    assertThat(ledger.findings().notes()).isEmpty();
    assertThat(ledger.findings().doubts()).isEmpty();
  }

  @Test
  void aHiddenSheetThatIsReadIsPointedOut() {
    book.nextSheet();
    header().row("2016-03-04", "Lee", "dry", 2);
    book.with(sheet -> sheet.getWorkbook().setSheetVisibility(1, SheetVisibility.VERY_HIDDEN));

    assertThat(Ledger.read(book.bytes()).findings().notes())
        .containsExactly("The sheet Sheet1 is hidden, and was read all the same.");
  }

  private Book header() {
    return book.row("Date", "County", "Food Type", "Pounds");
  }
}
