package org.fairshare.tables.fuzz;

import java.time.LocalDate;
import org.fairshare.tables.support.Book;

/** What the fuzzing of workbooks starts from. */
final class Samples {
  private Samples() {}

  /** It has each kind of cell, a merged cell, a hidden row and a second sheet. */
  static byte[] workbook(Book.Format format) {
    return new Book(format)
        .row("Date", "County", "Food Type", "Pounds", "Donor")
        .row(LocalDate.of(2016, 3, 4), "Wake", "dry", 1234.5)
        .row("3/25/16", "", "frozen", "2,000")
        .hidden()
        .row("Total", "", "", 0)
        .merge("B2:B3")
        .with(
            sheet -> {
              sheet.getRow(1).createCell(4).setCellValue(true);
              sheet.getRow(2).createCell(4).setCellFormula("1/0");
              sheet.getRow(3).getCell(3).setCellFormula("SUM(D2:D3)");
              sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
            })
        .nextSheet()
        .row("Notes")
        .bytes();
  }
}
