package org.fairshare.tables.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.atlas.PlaceIndex;
import org.fairshare.atlas.UsCounty;
import org.fairshare.atlas.ZipCodes;
import org.fairshare.tables.files.Cell;
import org.fairshare.tables.values.DateText;
import org.fairshare.tables.values.DateText.DateOrder;
import org.fairshare.tables.values.NumberText;
import org.fairshare.tables.values.NumberText.DecimalMark;
import org.fairshare.tables.values.Serial;
import org.fairshare.tables.values.Unclear;
import org.fairshare.tables.values.Unit;
import org.junit.jupiter.params.provider.MethodSource;

/** Any text in a cell gives a value that is in range, or is unclear. */
class ValuesFuzz {
  private interface Check {
    void run() throws Unclear;
  }

  static Stream<byte[]> seeds() {
    return Stream.of(
            "($1,234.50)",
            "1 234,5-",
            "1.2E+3",
            "12.0",
            "2016-12-31T23:59:00-05:00",
            "31.12.16",
            "Saturday, December 31st, 2016",
            "42735.75",
            "Gross WeightKg (metric tons)",
            "27601-1234",
            "3.7063E+04",
            "Doña Ana County, NM",
            "St. Mary's (Maryland)")
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest
  void readsOrRefuses(byte[] bytes) {
    String text = Cell.of(new String(bytes, UTF_8)).text();

    for (Optional<DecimalMark> mark :
        List.of(NumberText.evidenceIn(text), Optional.of(DecimalMark.COMMA))) {
      unlessUnclear(() -> assertThat(NumberText.read(text, mark)).isFinite());
    }
    for (Optional<DateOrder> order :
        List.of(DateText.evidenceIn(text), Optional.of(DateOrder.DMY))) {
      unlessUnclear(() -> assertThat(DateText.read(text, order).getYear()).isBetween(1970, 2099));
    }
    unlessUnclear(() -> assertThat(text).startsWith(Serial.read(text)));
    unlessUnclear(
        () ->
            Unit.namedIn(text)
                .ifPresent(unit -> assertThat(Unit.strippedFrom(text)).isNotEqualTo(text)));
    ZipCodes.codeIn(text).ifPresent(code -> assertThat(code).matches("\\d{5}"));
    UsCounty.fipsIn(text).ifPresent(code -> assertThat(code).matches("\\d{5}"));
    assertThat(PlaceIndex.unitedStates().find(text, "")).doesNotHaveDuplicates();
    assertThat(PlaceIndex.unitedStates().find("Wake", text)).hasSizeLessThan(2);
  }

  private static void unlessUnclear(Check check) {
    try {
      check.run();
    } catch (Unclear unclear) {
      assertThat(unclear.fix()).isNotBlank();
    }
  }
}
