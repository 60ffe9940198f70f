package org.fairshare.report.tables;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Tables as an xlsx workbook, one to a sheet. Text is stored as text, so it is never a formula. */
final class WorkbookFile {
  static final String MEDIA_TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  /** A spreadsheet reads this as the code of a character, unless its underscore is coded too. */
  private static final Pattern CHARACTER_CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private static final int NARROWEST = 14;
  private static final int WIDEST = 100;

  private WorkbookFile() {}

  static byte[] of(List<Table<?>> tables) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Fairshare", null)) {
      for (Table<?> table : tables) {
        Worksheet sheet = workbook.newWorksheet(table.name());
        sheet.freezePane(0, 1);
        for (int column = 0; column < table.columns().size(); column++) {
          writeColumn(sheet, table, column);
        }
      }
    }
    return bytes.toByteArray();
  }

  private static <R> void writeColumn(Worksheet sheet, Table<R> table, int x) {
    Table.Column<R> column = table.columns().get(x);
    sheet.value(0, x, column.header());
    sheet
        .style(0, x)
        .bold()
        .fillColor("E8EEF2")
        .horizontalAlignment(column.unit() == Unit.NONE ? "left" : "right")
        .set();
    int longest = column.header().length();
    int y = 0;
    for (R row : table.rows()) {
      y++;
      Object value = column.cell().of(row);
      if (value instanceof Number number) {
        sheet.value(y, x, number);
      } else if (value != null) {
        sheet.value(y, x, CHARACTER_CODE.matcher(value.toString()).replaceAll("_x005F_"));
        longest = Math.max(longest, value.toString().length());
      }
    }
    if (y > 0) {
      sheet
          .range(1, x, y, x)
          .style()
          .format(column.unit().format())
          .wrapText(longest > WIDEST)
          .set();
    }
    sheet.width(x, Math.min(WIDEST, Math.max(NARROWEST, longest + 2)));
  }
}
