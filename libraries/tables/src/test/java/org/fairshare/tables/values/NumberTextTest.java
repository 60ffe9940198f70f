package org.fairshare.tables.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.tables.values.NumberText.DecimalMark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1234|1234",
        "1,234.5|1234.5",
        "1 234,5|1234.5",
        "1.234,5|1234.5",
        "1'234.50|1234.5",
        "1,234,567|1234567",
        "(1 234)|-1234",
        "12-|-12",
        "−12.5|-12.5",
        "-$1,234.00|-1234",
        "0,125|0.125",
        ".5|0.5",
        "1234,567|1234.567",
        "1.2345E+03|1234.5",
        "１２|12",
        "+7|7"
      })
  void readsWhatHasOneMeaning(String text, double expected) throws Unclear {
    assertThat(NumberText.read(text, Optional.empty())).isEqualTo(expected);
  }

  @Test
  void threeDigitsAfterAMarkNeedTheFilesConvention() throws Unclear {
    assertThatThrownBy(() -> NumberText.read("1,234", Optional.empty()))
        .hasMessageContaining("decimal mark");
    assertThat(NumberText.read("(1,234)", Optional.of(DecimalMark.POINT))).isEqualTo(-1234);
    assertThat(NumberText.read("1,234", Optional.of(DecimalMark.COMMA))).isEqualTo(1.234);
    assertThat(Stream.of("1,234", "12", "1 234", "1,5", "1,234.5").map(NumberText::evidenceIn))
        .containsExactly(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.of(DecimalMark.COMMA),
            Optional.of(DecimalMark.POINT));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN",
        "Infinity",
        "1e999",
        "n/a",
        "#REF!",
        "about 12",
        "12 kg",
        "1,23,4",
        "1.2.3",
        "-",
        "()",
        "--1",
        "e5",
        "$",
        "1 2"
      })
  void refusesWhatIsNoNumber(String text) {
    assertThatThrownBy(() -> NumberText.read(text, Optional.of(DecimalMark.POINT)))
        .hasMessage("is not a number");
  }
}
