package org.fairshare.tables.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.fairshare.tables.support.Book;
import org.fairshare.tables.support.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Book.Format.class)
class MergedCellsTest {
  private static final LocalDate DAY = LocalDate.of(2016, 3, 4);

  private final Book book;

  MergedCellsTest(Book.Format format) {
    book = new Book(format);
  }

  @Test
  void aMergedDatePlaceOrFoodTypeHoldsForEachOfItsRows() {
    header()
        .row(DAY, "Wake", "dry", 1)
        .row("", "", "frozen", 2)
        .row("", 37063, "", 3)
        .row(42434, "", "", 4)
        .row("", "Lee", "dry", 5)
        .merge("C3:C5", "A5:A6", "B4:B5", "A2:A4", "B2:B3");

    assertThat(read().accepted())
        .containsExactly(
            "2016-03-04 Wake dry 1",
            "2016-03-04 Wake frozen 2",
            "2016-03-04 37063 frozen 3",
            "2016-03-05 37063 frozen 4",
            "2016-03-05 Lee dry 5");
  }

  @Test
  void aBlankBelowTheMergedCellStaysBlank() {
    header().row(DAY, "Wake", "dry", 1).row(DAY, "", "dry", 2).row(DAY, "", "dry", 3);
    book.merge("B2:B3");

    assertThat(read().problems()).containsExactly("4 County is blank");
  }

  @Test
  void aMergedWeightCountsOnceHoweverItIsStored() {
    header()
        .row(DAY, "Wake", "dry", 100)
        .row(DAY, "Lee", "dry")
        .row(DAY, "Wake", "dry", "1,200")
        .row(DAY, "Lee", "dry")
        .row(DAY, "Wake", "dry", 7)
        .row(DAY, "Lee", "dry", 7)
        .merge("D2:D3", "D4:D5", "D6:D7");

    assertThat(read().problems())
        .containsExactly("3 Pounds is blank", "5 Pounds is blank", "7 Pounds is blank");
  }

  @Test
  void anEntryThatIsTwoRowsHighIsOneEntry() {
    header().row(DAY, "Wake", "dry", 1).row().row(DAY, "Lee", "dry", 2).row(DAY, "Lee", "dry", 2);
    book.merge("A2:A3", "B2:B3", "C2:C3", "D2:D3", "A4:A5", "B4:B5", "C4:C5", "D4:D5");

    assertThat(read().accepted()).containsExactly("2016-03-04 Wake dry 1", "2016-03-04 Lee dry 2");
  }

  @Test
  void mergedTitlesHeadersAndTotalsAreNotData() {
    book.row("Donations").row();
    header()
        .row("", "", "", "lb")
        .row(DAY, "Wake", "dry", 1)
        .row("Total", "", "", 1)
        .row("Printed today")
        .row()
        .merge("A1:D2", "A3:A4", "B3:B4", "C3:C4", "A6:C6", "A7:D8");

    assertThat(read().accepted()).containsExactly("2016-03-04 Wake dry 1");
  }

  @Test
  void aTotalBesideMergedCellsIsStillATotal() {
    header()
        .row(DAY, "Wake", "dry", 1, "Ann")
        .row("", "", "", 1, "Total lbs")
        .row("", "", "Total weight", 1)
        .row("", "Wake", "", 1, "Total received")
        .row("", "Lee", "dry", 2, "Total Wine")
        .merge("A2:A6", "B2:B4", "C2:C3");
    Ledger ledger = read();

    assertThat(ledger.accepted())
        .containsExactly("2016-03-04 Wake dry 1 Ann", "2016-03-04 Lee dry 2 Total Wine");
    assertThat(ledger.findings().notes()).isEmpty();
  }

  @Test
  void aRowThatMayOrMayNotBeATotalIsPointedOut() {
    header().row(DAY, "Wake", "dry", 1).row("", "", "", 1, "Total received");
    book.merge("A2:A3", "B2:B3", "C2:C3");
    Ledger ledger = read();

    assertThat(ledger.accepted()).containsExactly("2016-03-04 Wake dry 1");
    assertThat(ledger.findings().notes()).singleElement().asString().contains("Row 3", "a total");
  }

  private Book header() {
    return book.row("Date", "County", "Food Type", "Pounds", "Donor");
  }

  private Ledger read() {
    return Ledger.read(book.bytes());
  }
}
