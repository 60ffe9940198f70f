package org.fairshare.tables.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.fairshare.tables.values.DateText.DateOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DateTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2016-12-31",
        "2016/12/31",
        "20161231",
        "12/31/2016",
        "31.12.2016",
        "12/31/16",
        "42735",
        "42735.75",
        "31 Dec 2016",
        "31-DEC-16",
        "December 31, 2016",
        "Dec. 31st 2016",
        "Saturday, December 31, 2016",
        "2016-12-31T23:59:00-05:00",
        "12/31/2016 11:59 PM"
      })
  void readsWhatHasOneMeaning(String text) throws Unclear {
    assertThat(DateText.read(text, Optional.empty())).isEqualTo("2016-12-31");
  }

  @Test
  void asksWhetherDayOrMonthIsFirst() throws Unclear {
    assertThatThrownBy(() -> DateText.read("03/04/2016", Optional.empty()))
        .hasMessageContaining("month or its day");
    assertThat(DateText.read("03/04/2016", Optional.of(DateOrder.DMY))).isEqualTo("2016-04-03");
    assertThat(DateText.read("03/04/2016", Optional.of(DateOrder.MDY))).isEqualTo("2016-03-04");
    assertThat(DateText.read("03/03/2016", Optional.empty())).isEqualTo("2016-03-03");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2016-02-30", "13/04/2016", "Dec 2016", "2016", "soon", "12345", "31 Dez 2016"})
  void refusesWhatIsNoDateOrContradictsTheOrder(String text) {
    assertThatThrownBy(() -> DateText.read(text, Optional.of(DateOrder.MDY)))
        .isInstanceOf(Unclear.class);
  }
}
