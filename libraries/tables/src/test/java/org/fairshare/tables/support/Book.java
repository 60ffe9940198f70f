package org.fairshare.tables.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes a workbook. Its sheets are named Sheet0, Sheet1 and so on. */
public final class Book {
  /** The two formats of Excel. */
  public enum Format {
    XLSX,
    XLS
  }

  private static final short DATE_FORMAT = 14;

  private final Workbook workbook;
  private final CellStyle dates;
  private Sheet sheet;

  public Book(Format format) {
    workbook = format == Format.XLSX ? new XSSFWorkbook() : new HSSFWorkbook();
    dates = workbook.createCellStyle();
    dates.setDataFormat(DATE_FORMAT);
    sheet = workbook.createSheet();
  }

  /** Adds a row of texts, numbers and dates. The empty text leaves its cell out. */
  public Book row(Object... values) {
    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
    for (int i = 0; i < values.length; i++) {
      if (!values[i].equals("")) {
        fill(row.createCell(i), values[i]);
      }
    }
    return this;
  }

  public Book rows(List<? extends List<?>> rows) {
    rows.forEach(values -> row(values.toArray()));
    return this;
  }

  public Book nextSheet() {
    sheet = workbook.createSheet();
    return this;
  }

  public Book merge(String... ranges) {
    for (String range : ranges) {
      sheet.addMergedRegion(CellRangeAddress.valueOf(range));
    }
    return this;
  }

  /** Hides the row that was added last. */
  public Book hidden() {
    return with(last -> last.getRow(last.getLastRowNum()).setZeroHeight(true));
  }

  public Book with(Consumer<Sheet> change) {
    change.accept(sheet);
    return this;
  }

  public byte[] bytes() {
    try (workbook) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      workbook.write(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void fill(Cell cell, Object value) {
    if (value instanceof Number number) {
      cell.setCellValue(number.doubleValue());
    } else if (value instanceof LocalDate date) {
      cell.setCellValue(date);
      cell.setCellStyle(dates);
    } else {
      cell.setCellValue(value.toString());
    }
  }
}
