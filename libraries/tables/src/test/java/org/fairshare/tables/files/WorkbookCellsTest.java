package org.fairshare.tables.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookCellsTest {
  @ParameterizedTest
  @CsvSource({
    "0.375, h:mm AM/PM, 9:00 AM",
    "0.6875, hh:mm:ss, 4:30 PM",
    "0.29166666666, [$-409]h:mm, 7:00 AM",
    "43895.5, m/d/yy h:mm, 2020-03-05",
    "0.5, 0.00, 0.5"
  })
  void aTimeOfDayIsNeitherADateNorANumber(double value, String format, String text) {
    assertThat(WorkbookCells.number(value, 200 + format.length(), format, false).text())
        .isEqualTo(text);
  }
}
