package org.fairshare.tables.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
  @ParameterizedTest
  @CsvSource({
    "Weight (lbs), 10",
    "WeightKg, 22.0462",
    "Pounds (kg), 22.0462",
    "weight_oz, 0.625",
    "Weight in grams, 0.022",
    "Metric tons, 22046.2262",
    "Distance [km], 6.2137"
  })
  void convertsTenOfTheUnitThatAHeaderNames(String header, double expected) throws Unclear {
    assertThat(Unit.namedIn(header).orElseThrow().convert(10)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Tons", "Weight (t)", "Pounds (000s)", "Weight, cwt"})
  void refusesAUnitWithSeveralMeanings(String header) {
    assertThatThrownBy(() -> Unit.namedIn(header)).isInstanceOf(Unclear.class);
  }

  @Test
  void findsNoUnitInsideAWord() throws Unclear {
    assertThat(Unit.namedIn("Gross Programs")).isEmpty();
    assertThat(Unit.strippedFrom("Gross Weight in kg (net)")).isEqualTo("Gross Weight");
  }
}
