package org.fairshare.tables.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.fairshare.domain.input.UnreadableInputException;
import org.fairshare.tables.support.Archives;
import org.fairshare.tables.support.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sound file of a format that is not read is named, and is not called damaged. */
class OtherFormatsTest {
  @ParameterizedTest
  @CsvSource({
    "Index/Document.iwa, '', Numbers, Export To",
    "xl/workbook.bin, '', xlsb, save it as xlsx",
    "word/document.xml, '', a document, Export the table",
    "mimetype, application/vnd.oasis.opendocument.text, a document, Export the table",
    "META-INF/manifest.xml, <manifest:encryption-data>, has a password, no password",
    "ledger.csv, Date, a zip archive, Unpack it"
  })
  void namesWhatAnArchiveIs(String part, String content, String format, String fix) {
    assertNamed(Archives.with(Map.of(), part, content.getBytes(UTF_8)), format, fix);
  }

  @ParameterizedTest
  @CsvSource({
    "WordDocument, a Word document, Export the table",
    "EncryptedPackage, has a password, no password",
    "Book, Excel 95, Save it as"
  })
  void namesWhatAnOlderOfficeFileIs(String part, String format, String fix) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(new byte[16]), part);
      container.writeFilesystem(file);
    }

    assertNamed(file.toByteArray(), format, fix);
  }

  @Test
  void namesAPdf() {
    assertNamed("%PDF-1.7 and so on".getBytes(UTF_8), "is PDF", "Export the table");
  }

  private static void assertNamed(byte[] file, String format, String fix) {
    assertThatThrownBy(() -> Ledger.read(file))
        .isInstanceOf(UnreadableInputException.class)
        .hasMessageContainingAll(format, fix)
        .hasMessageNotContaining("damaged");
  }
}
