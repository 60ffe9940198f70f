package org.fairshare.tables.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fairshare.domain.input.UnreadableInputException;

/** Tells what a zip archive is from its parts, and opens it if it is an xlsx or ods workbook. */
final class ZippedFile {
  private static final String OPEN_DOCUMENT = "application/vnd.oasis.opendocument.";
  private static final int BYTES_SEARCHED = 1 << 16;

  private ZippedFile() {}

  static TableFile open(Path file) throws IOException {
    boolean isOds;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      String types = startOf(zip, "mimetype") + startOf(zip, "META-INF/manifest.xml");
      isOds = types.contains(OPEN_DOCUMENT + "spreadsheet");
      if (types.contains("encryption-data")) {
        throw TableFile.hasAPassword();
      }
      refuseOtherFormats(zip, !isOds && types.contains(OPEN_DOCUMENT));
      if (isOds && !has(zip, OdsFile.CONTENT)) {
        throw TableFile.unreadable("is a damaged ods workbook");
      }
      if (!isOds && !has(zip, "(?i)\\[Content_Types]\\.xml|xl/.*")) {
        throw new UnreadableInputException(
            "is a zip archive, not a workbook", "Unpack it, and send each table by itself.");
      }
      if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > FileLimits.UNPACKED_BYTES) {
        throw FileLimits.tooLargeUnpacked();
      }
    } catch (IOException | IllegalArgumentException e) {
      throw TableFile.unreadable("is a damaged workbook or archive");
    }
    return isOds ? OdsFile.open(file) : XlsxFile.open(file);
  }

  private static void refuseOtherFormats(ZipFile zip, boolean isOtherOpenDocument) {
    if (has(zip, "(.*/)?Index(/Document\\.iwa|\\.zip)")) {
      throw new UnreadableInputException(
          "is a file of Apple's Numbers, which Fairshare does not read",
          "In Numbers, choose File, Export To, and Excel.");
    }
    if (has(zip, "xl/workbook\\.bin")) {
      throw new UnreadableInputException(
          "is a binary Excel workbook (xlsb), which Fairshare does not read",
          "In Excel, save it as xlsx.");
    }
    if (isOtherOpenDocument || has(zip, "(word/document|ppt/presentation)\\d*\\.xml")) {
      throw TableFile.noTable("a document or a presentation");
    }
  }

  private static boolean has(ZipFile zip, String pattern) {
    return zip.stream()
        .map(ZipEntry::getName)
        .anyMatch(Pattern.compile(pattern).asMatchPredicate());
  }

  /** The empty text if there is no such part. */
  private static String startOf(ZipFile zip, String name) throws IOException {
    ZipEntry part = zip.getEntry(name);
    if (part == null) {
      return "";
    }
    try (InputStream in = zip.getInputStream(part)) {
      return new String(in.readNBytes(BYTES_SEARCHED), ISO_8859_1);
    }
  }
}
