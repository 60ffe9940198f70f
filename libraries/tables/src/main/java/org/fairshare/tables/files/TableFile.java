package org.fairshare.tables.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.fairshare.domain.input.UnreadableInputException;

/** An opened file, whose format was told from its bytes. */
public record TableFile(List<Sheet> sheets, List<String> notes, Closeable resources)
    implements AutoCloseable {
  private static final String SEND_IT_BARE =
      "Send the file itself as the body, as curl --data-binary @FILE does.";
  private static final Pattern FORM = Pattern.compile("(?i)--\\S+\\Rcontent-(disposition|type):");
  private static final Pattern JSON = Pattern.compile("[\\[\\s]*\\{\\s*\"");

  public static TableFile open(Path file, Optional<String> encoding) throws IOException {
    if (Files.size(file) == 0) {
      throw new UnreadableInputException("is empty", SEND_IT_BARE);
    }
    FileMagic format = FileMagic.valueOf(file.toFile());
    return switch (format) {
      case OOXML -> ZippedFile.open(file);
      case OLE2 -> XlsFile.open(file);
      case PDF, PNG, JPEG, RTF -> throw noTable(format.toString());
      case XML, HTML -> throw unreadable("is " + format + ", not a table");
      case BIFF2, BIFF3, BIFF4 -> throw tooOld();
      default -> {
        refuseAnEnvelope(file);
        yield TextFile.open(file, encoding);
      }
    };
  }

  /** These are text, and would be read as a table with strange headers. */
  private static void refuseAnEnvelope(Path file) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(200), StandardCharsets.ISO_8859_1);
    }
    if (FORM.matcher(start).lookingAt()) {
      throw new UnreadableInputException("is a form, and not a file", SEND_IT_BARE);
    }
    if (JSON.matcher(start).lookingAt()) {
      throw new UnreadableInputException(
          "is JSON, not a table", "Send CSV or a workbook, or post each record to its own route.");
    }
  }

  static UnreadableInputException unreadable(String message) {
    return new UnreadableInputException(
        message, "Save it as CSV, TSV, xlsx, xls or ods, with no password.");
  }

  static UnreadableInputException noTable(String format) {
    return new UnreadableInputException(
        "is " + format + ", not a table",
        "Export the table as CSV or xlsx from the program that it came from.");
  }

  static UnreadableInputException tooOld() {
    return unreadable("is a workbook of Excel 95 or earlier");
  }

  static UnreadableInputException hasAPassword() {
    return unreadable("has a password");
  }

  static UnreadableInputException damaged(String sheet) {
    return unreadable("has a damaged sheet, \"" + sheet + "\"");
  }

  @Override
  public void close() throws IOException {
    resources.close();
  }
}
