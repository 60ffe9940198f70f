package org.fairshare.tables.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.TooLargeException;
import org.fairshare.domain.input.UnreadableInputException;
import org.fairshare.tables.support.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String HEADER = "Date,County,Food Type,Pounds,Donor\n";

  @Test
  void saysThatItHasGuessedWindowsText() {
    Ledger ledger = Ledger.read(withDonor("Zoë", "windows-1252"));

    assertThat(ledger.accepted()).containsExactly("2016-03-04 Wake dry 5 Zoë");
    assertThat(ledger.findings().notes()).singleElement().asString().contains("Windows-1252");
  }

  @Test
  void asksForTheEncodingOfAnotherScript() {
    byte[] file = withDonor("Иван", "windows-1251");

    assertThatThrownBy(() -> Ledger.read(file)).hasMessageContaining("encoding=");
    assertThatThrownBy(() -> Ledger.read(file, "encoding=UTF-8")).hasMessageContaining("not UTF-8");
    assertThatThrownBy(() -> Ledger.read(file, "encoding=runes"))
        .isInstanceOf(InvalidInputException.class);
    assertThat(Ledger.read(file, "encoding=windows-1251").accepted())
        .containsExactly("2016-03-04 Wake dry 5 Иван");
  }

  @Test
  void asksAboutUtf16WithNoMark() {
    byte[] file = withDonor("Zoë", "UTF-16LE");

    assertThatThrownBy(() -> Ledger.read(file)).hasMessageContaining("encoding=UTF-16LE");
    assertThat(Ledger.read(file, "encoding=UTF-16LE").accepted())
        .containsExactly("2016-03-04 Wake dry 5 Zoë");
  }

  @Test
  void readsEveryWesternLetterInUtf8() {
    for (char letter = 'À'; letter <= 'ÿ'; letter++) {
      assertThat(Ledger.read(withDonor("A" + letter, "UTF-8")).accepted())
          .containsExactly("2016-03-04 Wake dry 5 A" + letter);
    }
  }

  @Test
  void refusesAMixOfEncodings() {
    // The first name is what the UTF-8 for Zoë looks like as Windows text.
    assertThatThrownBy(() -> Ledger.read(withDonor("ZoÃ« and Zoë", "windows-1252")))
        .hasMessageContaining("is not UTF-8 text");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JosÃ©", "Oâ€™Neil", "Ã‰mile"})
  void oneRowOfUtf8AmongWindowsTextIsNotGarbled(String utf8) {
    String row = "\n2016-03-04,Wake,dry,5,";
    byte[] file =
        withDonor(
            "Café Zoë" + (row + "Crème fraîche à côté").repeat(50) + row + utf8, "windows-1252");

    assertThatThrownBy(() -> Ledger.read(file)).hasMessageContainingAll("row 53", utf8);
  }

  @ParameterizedTest
  @CsvSource({
    "'', is empty",
    "%PDF-1.7 and so on, PDF",
    "<!DOCTYPE html>, HTML",
    "'[{\"County\": \"Wake\"}]', is JSON",
    "'--b\r\nContent-Disposition: form-data', --data-binary"
  })
  void namesWhatIsNoTable(String file, String expected) {
    assertThatThrownBy(() -> Ledger.read(file))
        .isInstanceOf(UnreadableInputException.class)
        .hasMessageContaining(expected);
  }

  @Test
  void losesNoRowsToAStrayQuote() {
    String open = HEADER + "2016-03-04,Wake,dry,1,\"Box\n2016-03-05,Wake,dry,2,Pizza 12";

    assertThatThrownBy(() -> Ledger.read(open)).hasMessageContaining("row 2 that is never closed");
    assertThatThrownBy(() -> Ledger.read(open + "\"")).hasMessageContaining("row 2 that takes in");
  }

  @Test
  void refusesARowWithNoEnd() {
    assertThatThrownBy(() -> Ledger.read((HEADER + "x".repeat(2 << 20)).getBytes(UTF_8)))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("One row");
  }

  @Test
  void refusesARowWithNoEndBeforeItHasLookedForTheEncoding(@TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("file"),
            HEADER + "Café," + "abc,".repeat(1 << 20),
            TextEncoding.WINDOWS);

    assertThatThrownBy(() -> TextEncoding.of(file, Optional.empty()))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("One row");
  }

  @Test
  void takesAsManyColumnsAsASpreadsheetHasAndNoMore() {
    String widest = "Date,County,Food Type,Pounds" + ",".repeat(FileLimits.COLUMNS - 4);

    assertThat(Ledger.read(widest + "\n2016-03-04,Wake,dry,5").accepted()).hasSize(1);
    assertThatThrownBy(() -> Ledger.read(widest + ",\n2016-03-04,Wake,dry,5"))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("Row 1 has more than 16,384 columns");
  }

  @Test
  void tidiesWhatWasTyped() {
    assertThat(Cell.of("\u00a0Don\u0303a\t\u200b Ana ").text()).isEqualTo("Doña Ana");
    assertThat(Cell.of("'=1+1").text()).isEqualTo("=1+1");
    assertThat(Cell.of("\uFEFF ").isBlank()).isTrue();
  }

  private static byte[] withDonor(String donor, String encoding) {
    return (HEADER + "2016-03-04,Wake,dry,5," + donor).getBytes(Charset.forName(encoding));
  }
}
