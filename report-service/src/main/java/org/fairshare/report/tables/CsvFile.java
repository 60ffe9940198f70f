package org.fairshare.report.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.apache.commons.csv.CSVFormat;
import org.fairshare.domain.SpreadsheetText;

/** One table as CSV. */
final class CsvFile {
  static final String MEDIA_TYPE = "text/csv";

  private CsvFile() {}

  static <R> byte[] of(Table<R> table) throws IOException {
    StringBuilder text = new StringBuilder().append(SpreadsheetText.BYTE_ORDER_MARK);
    CSVFormat.DEFAULT.printRecord(
        text, table.columns().stream().map(Table.Column::header).toArray());
    for (R row : table.rows()) {
      CSVFormat.DEFAULT.printRecord(
          text,
          table.columns().stream()
              .map(column -> SpreadsheetText.cell(column.cell().of(row)))
              .toArray());
    }
    return text.toString().getBytes(UTF_8);
  }
}
