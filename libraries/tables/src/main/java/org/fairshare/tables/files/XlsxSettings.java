package org.fairshare.tables.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.util.XMLHelper;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** What an xlsx workbook says of itself, outside its sheets. */
final class XlsxSettings extends DefaultHandler {
  private final Set<String> hiddenSheets = new HashSet<>();
  private final Map<String, String> sheetNamesById = new LinkedHashMap<>();
  private boolean countsFrom1904;
  private boolean awaitsCalculation;

  private XlsxSettings() {}

  static XlsxSettings in(InputStream workbook)
      throws IOException, SAXException, ParserConfigurationException {
    XlsxSettings settings = new XlsxSettings();
    XMLReader parser = XMLHelper.newXMLReader();
    parser.setContentHandler(settings);
    parser.setErrorHandler(settings);
    parser.parse(new InputSource(workbook));
    return settings;
  }

  /** XML has two ways to say yes. */
  static boolean isOn(@Nullable String attribute) {
    return "1".equals(attribute) || "true".equals(attribute);
  }

  boolean countsFrom1904() {
    return countsFrom1904;
  }

  /** Whether its writer asks for all formulas to be calculated when it is opened. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  /** In the order of their tabs. */
  Map<String, String> sheetNamesById() {
    return sheetNamesById;
  }

  boolean hides(String sheet) {
    return hiddenSheets.contains(sheet);
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes) {
    countsFrom1904 |= isOn(attributes.getValue("date1904"));
    awaitsCalculation |= isOn(attributes.getValue("fullCalcOnLoad"));
    for (int i = 0; name.equals("sheet") && i < attributes.getLength(); i++) {
      // A sheet of macros can have a blank id, and no part.
      if (attributes.getLocalName(i).equals("id") && !attributes.getValue(i).isEmpty()) {
        sheetNamesById.put(attributes.getValue(i), attributes.getValue("name"));
      }
    }
    String state = attributes.getValue("state");
    if (name.equals("sheet") && state != null && !state.equals("visible")) {
      hiddenSheets.add(attributes.getValue("name"));
    }
  }
}
