package org.fairshare.tables.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonthTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-07",
        "2026/7",
        "202607",
        "2026M07",
        "7/2026",
        "Jul 2026",
        "July, 2026",
        "JUL-26",
        "Jul '26",
        "2026 Jul",
        "July",
        "7",
        "07",
        "Jul."
      })
  void readsAMonth(String text) throws Unclear {
    assertThat(MonthText.read(text, Optional.of(2026))).isEqualTo(YearMonth.of(2026, 7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2026-13", "2026", "Q3 2026", "Agu 2026", "Ju", "July"})
  void refusesWhatIsNoMonthOrHasNoYear(String text) {
    assertThatThrownBy(() -> MonthText.read(text, Optional.empty())).isInstanceOf(Unclear.class);
  }

  @Test
  void whatCouldBeADayIsNoMonthOutsideAColumnOfMonths() {
    assertThat(MonthText.in("Jul-26")).isEmpty();
  }

  @Test
  void aFiscalYearRunsOnIntoTheNext() throws Unclear {
    List<String> months = MonthText.inOrder(List.of("Nov", "Dec", "Jan"));

    assertThat(MonthText.read(months.get(1), Optional.of(2025))).isEqualTo(YearMonth.of(2025, 12));
    assertThat(MonthText.read(months.get(2), Optional.of(2025))).isEqualTo(YearMonth.of(2026, 1));
  }
}
