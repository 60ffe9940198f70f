package org.fairshare.tables.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.tables.support.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnreadColumnsTest {
  private static final String HEADER = "Date,County,Food Type,Pounds,";
  private static final String ROW = "2016-03-04,Wake,dry,5,";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Serving          | Tuesdays ~ 2nd Sat 9am        | DAYS_OR_HOURS
          Route days       | M/W ~ TTh                     | DAYS_OR_HOURS
          Tuesday market   | x                             | DAYS_OR_HOURS
          Dock hours       | 8-12                          | DAYS_OR_HOURS
          Remarks          | a ~ b ~ not on Mondays        |
          Created time     | 3/4/2016 9:15                 |
          Driver hours     | 8 ~ 7.5                       |
          Condition        | In service ~ Sold             | STATUS
          Is void          | no ~ yes                      | STATUS
          Is void          | no                            |
          Enabled          | true ~ false                  | STATUS
          Line status      | A ~ X                         | STATUS
          Line status      | Posted ~ Released             |
          Open             | Yes ~ No                      |
          Poverty status   | 1200 ~ 340                    |
          Measured in      | kg ~ lb                       | UNIT
          Unit             | lb                            |
          Unit             | G ~ 4B                        |
          Location         | 35.7812, -78.6401             | COORDINATES
          Y                | 35.7812                       | COORDINATES
          Price            | 35.7812                       |
          Site zip code    | 27601 ~ 27511-1234            | ZIP_CODE
          Full address     | 12 Fern St                    | ADDRESS
          Email address    | desk at example               |
          """)
  void aColumnIsKnownByItsHeaderAndItsValues(String header, String values, ColumnSubject subject) {
    assertThat(
            Stream.of(ColumnSubject.values())
                .filter(each -> each.shows(header, List.of(values.split(" ~ ", -1)), Set.of()))
                .findFirst()
                .orElse(null))
        .isEqualTo(subject);
  }

  @Test
  void oneRowFarDownIsEnoughToAsk() {
    String file = HEADER + "Voided\n" + (ROW + "no\n").repeat(5_000) + ROW + "yes\n";
    Answers skip = new Answers(Map.of());
    skip.learn(Answers.COLUMN, "voided", Answers.SKIP);

    assertThat(Ledger.read(file).problems())
        .containsExactly("null Voided looks like a status, and would not be read");
    assertThat(Ledger.read(file.getBytes(StandardCharsets.UTF_8), skip).accepted()).hasSize(5_001);
  }

  @Test
  void aColumnWithNoHeaderIsNamedByItsPosition() {
    assertThat(Ledger.read(HEADER + "\n" + ROW + "kg\n").findings().problems())
        .singleElement()
        .extracting(RowProblem::fix)
        .asString()
        .endsWith("column=#5:skip.");
  }

  @Test
  void whatAKindOfFileHasNoUseForIsOnlyNoted() {
    Ledger ledger = Ledger.read(HEADER + "Weekday\n" + ROW + "Friday\n");

    assertThat(ledger.accepted()).hasSize(1);
    assertThat(ledger.findings().notes()).singleElement().asString().contains("\"Weekday\"");
  }
}
