package org.fairshare.tables.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.io.IOUtils;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.Styles;
import org.fairshare.domain.input.TooLargeException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Opens an xlsx workbook so that its sheets can be streamed. */
final class XlsxFile {
  private static final String SAVE_AS_CSV = "Save the sheet as CSV.";

  static {
    // Sizes are limited outright, so a plain sheet that happens to compress well need not be
    // refused.
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxEntrySize(FileLimits.UNPACKED_BYTES);
  }

  /** What the sheets of a workbook share. */
  record Shared(SharedStrings texts, @Nullable Styles styles, XlsxSettings settings) {}

  private XlsxFile() {}

  static TableFile open(Path file) {
    OPCPackage workbook = null;
    try {
      refuseIfTooLargeUnpacked(file);
      workbook = OPCPackage.open(file.toFile(), PackageAccess.READ);
      return new TableFile(sheetsOf(workbook), List.of(), workbook::revert);
    } catch (TooLargeException tooLarge) {
      throw tooLarge;
    } catch (IOException
        | OpenXML4JException
        | SAXException
        | ParserConfigurationException
        | RuntimeException e) {
      if (workbook != null) {
        workbook.revert();
      }
      throw TableFile.unreadable("is a damaged xlsx workbook");
    }
  }

  private static List<Sheet> sheetsOf(OPCPackage workbook)
      throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
    PackagePart main = XlsxParts.workbookOf(workbook);
    XlsxSettings settings;
    try (InputStream in = main.getInputStream()) {
      settings = XlsxSettings.in(in);
    }
    Shared shared = new Shared(XlsxParts.textsOf(workbook), XlsxParts.stylesOf(workbook), settings);
    List<Sheet> sheets = new ArrayList<>();
    for (Map.Entry<String, String> sheet : settings.sheetNamesById().entrySet()) {
      sheets.add(new XlsxSheet(sheet.getValue(), XlsxParts.sheetOf(main, sheet.getKey()), shared));
    }
    return sheets;
  }

  /** An archive can understate its sizes, so the parts that will be held in memory are measured. */
  private static void refuseIfTooLargeUnpacked(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry part :
          zip.stream()
              .filter(
                  entry ->
                      entry
                          .getName()
                          .matches(
                              "(?i).*(\\.rels|(workbook|styles|strings|core|types]|theme\\d*)\\.xml)"))
              .toList()) {
        long limit =
            part.getName().matches("(?i).*strings\\.xml")
                ? FileLimits.XLSX_TEXTS_BYTES
                : FileLimits.XLSX_OTHER_PART_BYTES;
        try (InputStream in = zip.getInputStream(part)) {
          if (IOUtils.skip(in, limit + 1) > limit) {
            throw FileLimits.tooLarge(
                "The workbook's " + part.getName() + ", unpacked,", limit, SAVE_AS_CSV);
          }
        }
      }
    }
  }
}
