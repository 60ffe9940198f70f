package org.fairshare.tables.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.fairshare.domain.input.UnreadableInputException;

/** A sheet of an Excel 97–2003 workbook. */
record XlsFile(HSSFWorkbook workbook, int index, boolean isUncalculated) implements Sheet {
  static TableFile open(Path file) {
    if (file.toFile().length() > FileLimits.XLS_BYTES) {
      throw FileLimits.tooLarge("The xls file", FileLimits.XLS_BYTES, "Save it as xlsx or CSV.");
    }
    try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
      if (container.getRoot().hasEntry("WordDocument")) {
        throw TableFile.noTable("a Word document");
      }
      HSSFWorkbook workbook = new HSSFWorkbook(container);
      return new TableFile(
          IntStream.range(0, workbook.getNumberOfSheets())
              .<Sheet>mapToObj(
                  i ->
                      new XlsFile(workbook, i, XlsFormulas.areUncalculated(workbook.getSheetAt(i))))
              .toList(),
          List.of(),
          workbook);
    } catch (UnreadableInputException named) {
      throw named;
    } catch (EncryptedDocumentException e) {
      throw TableFile.hasAPassword();
    } catch (OldExcelFormatException e) {
      throw TableFile.tooOld();
    } catch (IOException | RuntimeException e) {
      throw TableFile.unreadable("is damaged, or is no workbook");
    }
  }

  @Override
  public Optional<String> name() {
    return Optional.of(workbook.getSheetName(index));
  }

  @Override
  public Appearance appearance() {
    MergedRanges.Builder merged = new MergedRanges.Builder();
    for (CellRangeAddress range : workbook.getSheetAt(index).getMergedRegions()) {
      merged.add(range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn());
    }
    return new Appearance(
        workbook.getSheetVisibility(index) != SheetVisibility.VISIBLE, merged.build());
  }

  @Override
  public void read(RowVisitor visitor) {
    for (var row : workbook.getSheetAt(index)) {
      List<Cell> cells = new ArrayList<>();
      try {
        row.forEach(cell -> WorkbookCells.place(cells, cell.getColumnIndex(), valueOf(cell)));
      } catch (RuntimeException e) {
        // POI looks up a cell's style, text and error code only now.
        throw TableFile.damaged(workbook.getSheetName(index));
      }
      if (row.getZeroHeight() || row.getHeight() == 0) {
        visitor.hidden(row.getRowNum() + 1);
      }
      if (!visitor.visit(row.getRowNum() + 1, cells)) {
        return;
      }
    }
  }

  private Cell valueOf(org.apache.poi.ss.usermodel.Cell cell) {
    if (isUncalculated && cell.getCellType() == CellType.FORMULA) {
      return WorkbookCells.uncalculated(cell.getRowIndex() + 1, cell.getColumnIndex());
    }
    CellStyle style = cell.getCellStyle();
    return switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case NUMERIC ->
          WorkbookCells.number(
              cell.getNumericCellValue(),
              style.getDataFormat(),
              style.getDataFormatString(),
              workbook.getInternalWorkbook().isUsing1904DateWindowing());
      case STRING -> Cell.of(cell.getStringCellValue());
      case BOOLEAN -> Cell.of(Boolean.toString(cell.getBooleanCellValue()));
      case ERROR -> Cell.of(FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> Cell.BLANK;
    };
  }
}
