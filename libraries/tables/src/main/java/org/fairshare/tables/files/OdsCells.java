package org.fairshare.tables.files;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.util.Locale;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Reads a cell of an ods file by its value, as that of any other workbook is read. */
final class OdsCells {
  private static final Set<String> SPACES = Set.of("s", "tab", "line-break");
  private static final Set<String> TRUTHS = Set.of("TRUE", "FALSE");
  private static final int MOST_SPACES = 100;

  private OdsCells() {}

  /** Moves from the start of the cell to its end. */
  static Cell read(OdsXml xml, int row, int column) throws XMLStreamException {
    boolean isFormula = !xml.attribute("formula").isEmpty();
    String type = xml.attribute("value-type");
    String value =
        xml.attribute(
            switch (type) {
              case "date", "time", "boolean", "string" -> type + "-value";
              default -> "value";
            });
    boolean storesText = xml.getAttributeValue(null, "string-value") != null;
    StringBuilder shown = new StringBuilder();
    while (xml.nextChild()) {
      // A comment or a drawing has paragraphs too, but they are not the cell's own.
      if (xml.is("p") || xml.is("h")) {
        appendText(xml, shown);
        append(shown, "\n");
      } else {
        xml.skip();
      }
    }
    if (value.isEmpty()) {
      // LibreOffice stores an error, and a result that is the empty text, as a paragraph alone.
      boolean hasResult = storesText || !shown.isEmpty();
      return isFormula && !hasResult
          ? WorkbookCells.uncalculated(row, column)
          : Cell.of(shown.toString().strip());
    }
    // LibreOffice can store a truth value as the number 0 or 1, which is only shown as a word.
    if (TRUTHS.contains(shown.toString().strip())) {
      return Cell.of(shown.toString().strip());
    }
    return switch (type) {
      case "date", "time" -> WorkbookCells.moment(value);
      case "boolean" -> Cell.of(value.toUpperCase(Locale.ROOT));
      case "string" -> Cell.of(value);
      default -> WorkbookCells.number(Double.parseDouble(value), 0, null, false);
    };
  }

  private static void appendText(OdsXml xml, StringBuilder text) throws XMLStreamException {
    for (int event = xml.next(); event != END_ELEMENT; event = xml.next()) {
      if (xml.isCharacters()) {
        append(text, xml.getText());
      } else if (event == START_ELEMENT && xml.is("annotation")) {
        xml.skip();
      } else if (event == START_ELEMENT) {
        if (SPACES.contains(xml.getLocalName())) {
          append(text, xml.is("s") ? " ".repeat(Math.min(xml.count("c"), MOST_SPACES)) : "\n");
        }
        appendText(xml, text);
      }
    }
  }

  private static void append(StringBuilder text, String more) {
    if (text.append(more).length() > FileLimits.ROW_BYTES) {
      throw FileLimits.tooLarge("One cell", FileLimits.ROW_BYTES, "Shorten its text.");
    }
  }
}
