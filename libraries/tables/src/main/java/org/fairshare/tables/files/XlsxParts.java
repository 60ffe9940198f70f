package org.fairshare.tables.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apache.poi.xssf.usermodel.XSSFRelation.NS_SPREADSHEETML;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationshipCollection;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.Styles;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/**
 * Finds the parts of an xlsx workbook, ordinary or Strict. The Strict form has other namespaces,
 * which POI does not know, so POI is shown the ordinary one.
 */
final class XlsxParts {
  private static final String STRICT = "http://purl.oclc.org/ooxml/spreadsheetml/main";

  private XlsxParts() {}

  static String ordinary(String namespace) {
    return namespace.equals(STRICT) ? NS_SPREADSHEETML : namespace;
  }

  static PackagePart workbookOf(OPCPackage file) {
    PackageRelationshipCollection main =
        file.getRelationshipsByType(PackageRelationshipTypes.CORE_DOCUMENT);
    if (main.isEmpty()) {
      main = file.getRelationshipsByType(PackageRelationshipTypes.STRICT_CORE_DOCUMENT);
    }
    return file.getPart(main.getRelationship(0));
  }

  static PackagePart sheetOf(PackagePart workbook, String id) throws InvalidFormatException {
    return workbook.getRelatedPart(workbook.getRelationship(id));
  }

  static SharedStrings textsOf(OPCPackage file) throws IOException, SAXException {
    return new ReadOnlySharedStringsTable(file, false) {
      @Override
      public void startElement(String uri, String name, String qualified, Attributes attributes)
          throws SAXException {
        super.startElement(ordinary(uri), name, qualified, attributes);
      }

      @Override
      public void endElement(String uri, String name, String qualified) throws SAXException {
        super.endElement(ordinary(uri), name, qualified);
      }
    };
  }

  static @Nullable Styles stylesOf(OPCPackage file) throws IOException {
    List<PackagePart> parts = file.getPartsByContentType(XSSFRelation.STYLES.getContentType());
    if (parts.isEmpty()) {
      return null;
    }
    try (InputStream in = parts.get(0).getInputStream()) {
      String xml = new String(in.readAllBytes(), ISO_8859_1).replace(STRICT, NS_SPREADSHEETML);
      return new StylesTable(new ByteArrayInputStream(xml.getBytes(ISO_8859_1)));
    }
  }
}
