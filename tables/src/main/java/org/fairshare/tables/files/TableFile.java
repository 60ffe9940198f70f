package org.fairshare.tables.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.fairshare.domain.input.UnreadableInputException;

/** An opened file, whose format was told from its bytes. */
public record TableFile(List<Sheet> sheets, List<String> notes, Closeable resources)
    implements AutoCloseable {

  public static TableFile open(Path file, Optional<String> encoding) throws IOException {
    if (Files.size(file) == 0) {
      throw new UnreadableInputException(
          "is empty", "Send the file itself as the body, as curl --data-binary @FILE does.");
    }
    FileMagic format = FileMagic.valueOf(file.toFile());
    return switch (format) {
      case OOXML -> XlsxFile.open(file);
      case OLE2 -> XlsFile.open(file);
      case PDF, PNG, JPEG, XML, HTML, RTF -> throw unreadable("is " + format + ", not a table");
      default -> TextFile.open(file, encoding);
    };
  }

  static UnreadableInputException unreadable(String message) {
    return new UnreadableInputException(
        message, "Save it as CSV, TSV, xlsx or xls, with no password.");
  }

  static UnreadableInputException damaged(String sheet) {
    return unreadable("has a damaged sheet, \"" + sheet + "\"");
  }

  @Override
  public void close() throws IOException {
    resources.close();
  }
}
