package org.fairshare.tables.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;

/**
 * Tells whether the formulas of an xls sheet were ever calculated. The format has no way to store
 * no value, so programs store 0 or the empty text in its place.
 */
final class XlsFormulas {
  private static final int TRIED_IN_TURN = 200;

  /** Their results can have changed since the file was saved. */
  private static final Pattern VOLATILE = Pattern.compile("\\b(TODAY|NOW|RAND\\w*)\\(");

  private XlsFormulas() {}

  /** True if every formula has such a value, and one of them really gives another. */
  static boolean areUncalculated(HSSFSheet sheet) {
    List<Cell> formulas = new ArrayList<>();
    for (Row row : sheet) {
      for (Cell cell : row) {
        if (cell.getCellType() == CellType.FORMULA) {
          if (!hasPlaceholder(cell)) {
            return false;
          }
          formulas.add(cell);
        }
      }
    }
    FormulaEvaluator evaluator = new HSSFFormulaEvaluator(sheet.getWorkbook());
    // The first ones, and then ever fewer, so that each column and the far end are tried.
    for (int i = 0; i < formulas.size(); i += 1 + i / TRIED_IN_TURN * 7) {
      if (givesAnotherValue(formulas.get(i), evaluator)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasPlaceholder(Cell formula) {
    return switch (formula.getCachedFormulaResultType()) {
      case NUMERIC -> formula.getNumericCellValue() == 0;
      case STRING -> formula.getStringCellValue().isEmpty();
      default -> false;
    };
  }

  private static boolean givesAnotherValue(Cell formula, FormulaEvaluator evaluator) {
    try {
      if (VOLATILE.matcher(formula.getCellFormula()).find()) {
        return false;
      }
      CellValue value = evaluator.evaluate(formula);
      return value.getCellType() != formula.getCachedFormulaResultType()
          || (value.getCellType() == CellType.NUMERIC
              ? Math.abs(value.getNumberValue()) > 1e-9
              : !value.getStringValue().isEmpty());
    } catch (RuntimeException | StackOverflowError beyondPoi) {
      // POI lacks some functions, and cannot follow a link to another file or a very long chain.
      return false;
    }
  }
}
