package org.fairshare.domain.events;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncomingEventsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{ | end-of-input",
        "null | cannot be read",
        " | cannot be read",
        "{'type': 'Later', 'version': 1} | Later",
        "{'type': 'StopRequested', 'version': 1} | lacks the field attempt",
        "{'type': 'StopRequested', 'version': 1, 'attempt': {'bank': 'b'}} | lacks the field runId"
      })
  void saysWhatIsWrongWithABadEvent(String json, String complaint) {
    assertThatThrownBy(
            () -> IncomingEvents.read(json == null ? null : json.replace('\'', '"'), Event.class))
        .isInstanceOf(BadEventException.class)
        .hasMessageContaining(complaint);
  }
}
