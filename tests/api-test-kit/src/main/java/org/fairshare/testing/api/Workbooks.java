package org.fairshare.testing.api;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;

/** Writes workbooks as Excel would: real numbers and dates, shown in formats that hide digits. */
public final class Workbooks {
  private Workbooks() {}

  /** Each sheet is its rows, and each row its values. */
  public static byte[] of(String format, List<List<List<Object>>> sheets) throws IOException {
    return named(
        format,
        IntStream.range(0, sheets.size())
            .mapToObj(i -> Map.entry("Sheet" + i, sheets.get(i)))
            .toList());
  }

  public static byte[] named(String format, List<Map.Entry<String, List<List<Object>>>> sheets)
      throws IOException {
    try (Workbook workbook = WorkbookFactory.create(format.equals("xlsx"))) {
      CellStyle rounded = style(workbook, "#,##0");
      CellStyle date = style(workbook, "d-mmm");
      for (Map.Entry<String, List<List<Object>>> named : sheets) {
        Sheet sheet = workbook.createSheet(named.getKey());
        for (List<Object> values : named.getValue()) {
          Row row = sheet.createRow(sheet.getLastRowNum() + 1);
          for (int i = 0; i < values.size(); i++) {
            if (!values.get(i).equals("")) {
              write(row.createCell(i), values.get(i), rounded, date);
            }
          }
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    }
  }

  private static void write(Cell cell, Object value, CellStyle rounded, CellStyle date) {
    if (value instanceof Number number) {
      cell.setCellValue(number.doubleValue());
      cell.setCellStyle(rounded);
    } else if (value instanceof LocalDate day) {
      cell.setCellValue(day);
      cell.setCellStyle(date);
    } else {
      cell.setCellValue(value.toString());
    }
  }

  private static CellStyle style(Workbook workbook, String format) {
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    return style;
  }
}
