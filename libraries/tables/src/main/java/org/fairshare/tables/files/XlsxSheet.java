package org.fairshare.tables.files;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.fairshare.domain.input.TooLargeException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;

/** A sheet of an xlsx workbook, streamed row by row. */
final class XlsxSheet implements Sheet {
  private static final String NUMBER = "n";
  private static final String DATE = "d";
  private static final Pattern NO_HEIGHT = Pattern.compile("0+(\\.0*)?");

  /** A SAX parse can only be stopped by throwing. */
  private static final class Enough extends RuntimeException {}

  private final String title;
  private final PackagePart part;
  private final XlsxFile.Shared shared;
  private @Nullable Appearance appearance;

  XlsxSheet(String title, PackagePart part, XlsxFile.Shared shared) {
    this.title = title;
    this.part = part;
    this.shared = shared;
  }

  @Override
  public Optional<String> name() {
    return Optional.of(title);
  }

  @Override
  public Appearance appearance() {
    if (appearance == null) {
      try (InputStream in = part.getInputStream()) {
        appearance = new Appearance(shared.settings().hides(title), XlsxMerges.in(in));
      } catch (IOException e) {
        throw TableFile.damaged(title);
      }
    }
    return appearance;
  }

  @Override
  public void read(RowVisitor visitor) {
    Rows rows = new Rows(visitor);
    try (RowLengthGuard in = new RowLengthGuard(part.getInputStream(), FileLimits.ROW_XML_BYTES)) {
      XMLReader parser = XMLHelper.newXMLReader();
      parser.setContentHandler(handler(rows, in));
      parser.parse(new InputSource(in));
    } catch (Enough stopped) {
      // The visitor has seen what it wanted.
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw TableFile.damaged(title);
    } catch (TooLargeException tooLarge) {
      throw tooLarge;
    } catch (RuntimeException e) {
      // POI has no one exception for a bad reference or index. A visitor's failure is its own.
      throw rows.isVisiting ? e : TableFile.damaged(title);
    }
  }

  private static boolean isHidden(Attributes row) {
    String height = row.getValue("ht");
    return XlsxSettings.isOn(row.getValue("hidden"))
        || (height != null && NO_HEIGHT.matcher(height).matches());
  }

  /** A Strict workbook writes its dates in the ISO form, which POI would take for numbers. */
  private static Attributes asText(Attributes cell) {
    AttributesImpl changed = new AttributesImpl(cell);
    changed.setValue(changed.getIndex("t"), "str");
    return changed;
  }

  private XSSFSheetXMLHandler handler(Rows rows, RowLengthGuard guard) {
    return new XSSFSheetXMLHandler(shared.styles(), shared.texts(), rows, rows, false) {
      private boolean isInRow;

      @Override
      public void startElement(String uri, String name, String qualified, Attributes attributes)
          throws SAXException {
        if (name.equals("c")) {
          rows.startCell(attributes.getValue("r"), attributes.getValue("t"));
        } else if (name.equals("f")) {
          rows.isFormula = true;
        } else if (name.equals("row")) {
          isInRow = true;
          rows.isHidden = isHidden(attributes);
        }
        super.startElement(
            XlsxParts.ordinary(uri),
            name,
            qualified,
            name.equals("c") && rows.type.equals(DATE) ? asText(attributes) : attributes);
      }

      @Override
      public void endElement(String uri, String name, String qualified) throws SAXException {
        isInRow &= !name.equals("row");
        if (!isInRow) {
          guard.rowEnded();
        }
        super.endElement(XlsxParts.ordinary(uri), name, qualified);
        if (name.equals("c")) {
          rows.endCell();
        } else if (name.equals("sheetData")) {
          throw new Enough();
        }
      }
    };
  }

  /**
   * Gathers the cells. It is the formatter too, since that alone is shown a number's true value.
   */
  private final class Rows extends DataFormatter
      implements XSSFSheetXMLHandler.SheetContentsHandler {
    private final RowVisitor visitor;
    private List<Cell> cells = new ArrayList<>();
    private int number;
    private int column;
    private long characters;
    private String type = NUMBER;
    private @Nullable Cell formatted;
    private @Nullable Cell stored;
    private boolean isZero;
    boolean isFormula;
    boolean isHidden;
    boolean isVisiting;

    Rows(RowVisitor visitor) {
      this.visitor = visitor;
    }

    @Override
    public String formatRawCellContents(double value, int formatIndex, String format) {
      formatted = numberOf(value, formatIndex, format);
      return formatted.text();
    }

    private Cell numberOf(double value, int formatIndex, @Nullable String format) {
      isZero = value == 0;
      return WorkbookCells.number(value, formatIndex, format, shared.settings().countsFrom1904());
    }

    @Override
    public void startRow(int index) {
      cells = new ArrayList<>();
      number = index + 1;
      column = -1;
      characters = 0;
    }

    void startCell(@Nullable String reference, @Nullable String statedType) {
      column = reference == null ? column + 1 : new CellReference(reference).getCol();
      if (reference == null) {
        FileLimits.refuseIfTooWide(number, column + 1, characters);
      }
      if (column < 0 || column >= FileLimits.COLUMNS) {
        throw TableFile.damaged(title);
      }
      type = requireNonNullElse(statedType, NUMBER);
      formatted = null;
      stored = null;
      isZero = false;
      isFormula = false;
    }

    /** POI calls this only for a cell that has a value. */
    @Override
    public void cell(@Nullable String reference, @Nullable String text, XSSFComment comment) {
      Cell cell = Cell.of(requireNonNullElse(text, ""));
      if (type.equals(DATE)) {
        stored = cell.isBlank() ? null : WorkbookCells.moment(cell.text());
      } else if (!type.equals(NUMBER)) {
        stored = cell;
      } else if (!cell.isBlank()) {
        stored = formatted != null ? formatted : numberOf(Double.parseDouble(cell.text()), 0, null);
      }
    }

    void endCell() {
      // Some programs store 0 for each formula, and ask the spreadsheet to calculate them all.
      if (isFormula && (stored == null || (isZero && shared.settings().awaitsCalculation()))) {
        stored = WorkbookCells.uncalculated(number, column);
      }
      if (stored != null) {
        characters += stored.text().length();
        FileLimits.refuseIfTooWide(number, column + 1, characters);
        WorkbookCells.place(cells, column, stored);
      }
    }

    @Override
    public void endRow(int index) {
      isVisiting = true;
      if (isHidden) {
        visitor.hidden(index + 1);
      }
      if (!visitor.visit(index + 1, cells)) {
        throw new Enough();
      }
      isVisiting = false;
    }
  }
}
