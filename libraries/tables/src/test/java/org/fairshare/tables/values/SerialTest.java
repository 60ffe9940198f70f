package org.fairshare.tables.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialTest {
  @ParameterizedTest
  @CsvSource({"12.0, 12", "007, 007", "A1.0, A1.0", "12.5, 12.5", "12E4, 12E4"})
  void dropsOnlyTheFractionThatASpreadsheetAdds(String text, String expected) throws Unclear {
    assertThat(Serial.read(text)).isEqualTo(expected);
  }

  @Test
  void refusesANumberThatHasLostDigits() {
    assertThatThrownBy(() -> Serial.read("1.23457E+11")).hasMessageContaining("lost digits");
  }
}
