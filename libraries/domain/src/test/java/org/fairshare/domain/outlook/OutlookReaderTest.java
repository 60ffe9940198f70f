package org.fairshare.domain.outlook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.fairshare.domain.Json;
import org.fairshare.domain.input.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlookReaderTest {
  static final String GOOD =
      """
      {'months': [{'month': '2026-12', 'supply': {'dry': 900}}, {'month': '2027-01'}],
       'foodTypes': {'dry': {'keeps': 0.5, 'storage': 150}},
       'counties': [{'id': 'a', 'demand': {'dry': 1000}, 'capacity': {'dry': 950}}]}
      """;

  static OutlookProblem read(String json) {
    return OutlookReader.read(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void fillsInWhatIsLeftOutAndReadsItsOwnJsonBack() {
    OutlookProblem problem = read(GOOD);

    assertThat(problem.parameters()).isEqualTo(new OutlookWeights(0.5, 4));
    assertThat(problem.months().get(1).supply("dry")).isZero();
    assertThat(problem.evenFill()).isEqualTo(0.45);
    assertThat(read(Json.write(problem))).isEqualTo(problem);
    assertThat(Json.read(Json.write(problem), OutlookProblem.class)).isEqualTo(problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          '2027-01' | '2027-03' | months[1].month | so that this is 2027-01
          {'dry': 900} | {'dyr': 900} | months[0].supply.dyr | use one of: dry
          {'dry': 900} | {'dry': 900}, 'promised': {'dry': 901} | months[0].promised.dry | at most 900 lb
          0.5 | 98 | foodTypes.dry.keeps | from 0 to 1
          , 'storage': 150 | `` | foodTypes.dry.storage | is missing
          {'dry': 1000} | {} | counties | have no demand
          {'dry': 950}} | {'dry': 950}}, {'id': 'a'} | counties[1].id | used twice
          {'dry': 950} | {'dry': 950}, 'alreadyDelivered': {'dry': 951} | counties[0].alreadyDelivered.dry | at most 950 lb
          {'dry': 950} | {'dry': 950}, 'alreadyDelivered': {'dry': 940} | counties[].alreadyDelivered.dry | 900 lb
          """)
  void namesTheValueAndTheFix(String good, String bad, String field, String words) {
    assertThatThrownBy(() -> read(GOOD.replace(good, bad)))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            invalid ->
                assertThat(invalid.problems())
                    .anySatisfy(
                        problem -> {
                          assertThat(problem.field()).isEqualTo(field);
                          assertThat(problem.sentence()).contains(words);
                        }));
  }
}
