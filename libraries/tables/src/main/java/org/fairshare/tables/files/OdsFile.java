package org.fairshare.tables.files;

import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/**
 * Opens an OpenDocument spreadsheet. All of its sheets are in one XML part, so that is parsed once,
 * and the rows are kept on disk.
 */
final class OdsFile {
  static final String CONTENT = "content.xml";

  /** The copy of a sheet of another file that a formula refers to. */
  private static final Pattern LINKED_SHEET = Pattern.compile("'.*'#.*");

  private static final Set<String> ROW_GROUPS =
      Set.of("table-header-rows", "table-row-group", "table-rows");

  /** What a sheet, a style or a merged cell counts for, since those are held in memory. */
  private static final int BYTES_OF_A_SHEET = 150_000;

  private static final int BYTES_OF_A_MERGE = 200;
  private static final int BYTES_OF_A_CELL = 8;

  private record OdsSheet(String title, Appearance appearance, RowSpool rows, long start)
      implements Sheet {
    @Override
    public Optional<String> name() {
      return Optional.of(title);
    }

    @Override
    public void read(RowVisitor visitor) throws IOException {
      rows.read(start, visitor);
    }
  }

  private final OdsXml xml;
  private final RowSpool rows;
  private final Set<String> hidingStyles = new HashSet<>();
  private long bytes;

  private OdsFile(OdsXml xml, RowSpool rows) {
    this.xml = xml;
    this.rows = rows;
  }

  static TableFile open(Path file) throws IOException {
    RowSpool rows = new RowSpool();
    List<Sheet> sheets = null;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      sheets = new OdsFile(new OdsXml(zip.getInputStream(zip.getEntry(CONTENT))), rows).sheets();
      return new TableFile(sheets, List.of(), rows);
    } catch (ZipException | XMLStreamException | IllegalArgumentException e) {
      throw TableFile.unreadable("is a damaged ods workbook");
    } finally {
      if (sheets == null) {
        rows.close();
      }
    }
  }

  private List<Sheet> sheets() throws XMLStreamException, IOException {
    List<Sheet> sheets = new ArrayList<>();
    String style = "";
    while (xml.hasNext()) {
      if (xml.next() != START_ELEMENT) {
        continue;
      }
      if (xml.is("style")) {
        style = xml.attribute("name");
      } else if (xml.is("table-properties") && xml.attribute("display").equals("false")) {
        spend(BYTES_OF_A_SHEET + style.length());
        hidingStyles.add(style);
      } else if (xml.is("dde-links")
          || (xml.is("table") && LINKED_SHEET.matcher(xml.attribute("name")).matches())) {
        xml.skip();
      } else if (xml.is("table")) {
        sheets.add(sheet());
      }
    }
    return sheets;
  }

  private Sheet sheet() throws XMLStreamException, IOException {
    String title = xml.attribute("name");
    boolean isHidden = hidingStyles.contains(xml.attribute("style-name"));
    spend(BYTES_OF_A_SHEET + title.length());
    MergedRanges.Builder merged = new MergedRanges.Builder();
    long start = rows.position();
    int number = 1;
    for (int depth = 1; depth > 0; ) {
      if (!xml.nextChild()) {
        depth--;
      } else if (xml.is("table-row")) {
        number += row(number, merged);
        // Blank rows fill each sheet to its end, and only a filled one can be one too many.
        number = Math.min(number, FileLimits.ROWS + 1);
      } else if (ROW_GROUPS.contains(xml.getLocalName())) {
        depth++;
      } else {
        xml.skip();
      }
    }
    rows.endSheet();
    return new OdsSheet(title, new Appearance(isHidden, merged.build()), rows, start);
  }

  /** Returns how many rows it stands for. */
  private int row(int number, MergedRanges.Builder merged) throws XMLStreamException, IOException {
    int times = xml.count("number-rows-repeated");
    boolean isHidden = xml.attribute("visibility").matches("collapse|filter");
    List<Cell> cells = new ArrayList<>();
    long rowBytes = 0;
    for (int column = 0; xml.nextChild(); ) {
      int width = xml.count("number-columns-repeated");
      int height = xml.count("number-rows-spanned");
      Cell cell = OdsCells.read(xml, number, column);
      if (!cell.isBlank()) {
        rowBytes += (long) width * cell.text().length();
        FileLimits.refuseIfTooWide(number, column + width, rowBytes);
        for (int i = column; i < column + width; i++) {
          WorkbookCells.place(cells, i, cell);
          if (height > 1) {
            spend(BYTES_OF_A_MERGE);
            merged.add(number, number + height - 1, i);
          }
        }
      }
      column = Math.min(column + width, FileLimits.COLUMNS);
    }
    if (!cells.isEmpty()) {
      if (number + times - 1 > FileLimits.ROWS) {
        throw FileLimits.tooManyRows();
      }
      spend(times * (rowBytes + (long) BYTES_OF_A_CELL * cells.size()));
      rows.add(number, times, isHidden, cells);
    }
    return times;
  }

  /** A few bytes can repeat a cell a billion times, so what they stand for is limited too. */
  private void spend(long more) {
    bytes += more;
    if (bytes > FileLimits.UNPACKED_BYTES) {
      throw FileLimits.tooLargeUnpacked();
    }
  }
}
