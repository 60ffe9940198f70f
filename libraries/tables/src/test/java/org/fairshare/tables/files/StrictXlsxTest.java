package org.fairshare.tables.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.fairshare.tables.support.Archives;
import org.fairshare.tables.support.Book;
import org.fairshare.tables.support.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrictXlsxTest {
  private static final String ORDINARY = "http://schemas.openxmlformats.org/";
  private static final String STRICT = "http://purl.oclc.org/ooxml/";

  @Test
  void readsAsTheOrdinaryFormDoes() {
    byte[] ordinary =
        new Book(Book.Format.XLSX)
            .row("Made-up rows")
            .nextSheet()
            .row("Date", "County", "Food Type", "Pounds")
            .row(LocalDate.of(2016, 3, 4), "Wake", "dry", 1.234)
            .row(LocalDate.of(2016, 3, 5), "", "dry", 7)
            .hidden()
            .merge("B2:B3")
            .bytes();

    Ledger strict = Ledger.read(strictFormOf(ordinary));

    assertThat(strict.accepted())
        .containsExactly("2016-03-04 Wake dry 1.234", "2016-03-05 Wake dry 7");
    assertThat(strict.findings().doubts())
        .isNotEmpty()
        .isEqualTo(Ledger.read(ordinary).findings().doubts());
  }

  @ParameterizedTest
  @CsvSource({
    "2016-03-04, 2016-03-04",
    "2016-03-04T23:10:00.000Z, 2016-03-04",
    "13:29:59.99999999999680325, 1:30 PM",
    "T09:15, 9:15 AM",
    "1899-12-30T00:00:00, 12:00 AM",
    "42433, 42433",
    "soon, soon"
  })
  void readsItsDatesAndTimes(String stored, String text) {
    assertThat(WorkbookCells.moment(stored).text()).isEqualTo(text);
  }

  /** The first date is stored in the ISO form, and the second stays a number with a style. */
  private static byte[] strictFormOf(byte[] ordinary) {
    Map<String, byte[]> parts = Archives.partsOf(ordinary);
    parts.replaceAll(
        (name, part) ->
            new String(part, UTF_8)
                .replace(ORDINARY + "spreadsheetml/2006/", STRICT + "spreadsheetml/")
                .replace(ORDINARY + "officeDocument/2006/", STRICT + "officeDocument/")
                .replaceFirst("<c r=\"A2\".*?</c>", "<c r='A2' s='1' t='d'><v>2016-03-04</v></c>")
                .getBytes(UTF_8));
    assertThat(new String(parts.get("xl/worksheets/sheet2.xml"), UTF_8)).contains(STRICT, "t='d'");
    return Archives.with(parts, "_rels/.rels", parts.get("_rels/.rels"));
  }
}
