package org.fairshare.domain.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.fairshare.domain.Json;
import org.fairshare.domain.agencies.Roster;
import org.junit.jupiter.api.Test;

class ClaimCheckTest {
  private final Map<DocumentRef, String> store = new HashMap<>();

  private static Fact.RosterFrozen rosterOf(int agencies) {
    Random random = new Random(1);
    return new Fact.RosterFrozen(
        "bank",
        UUID.randomUUID(),
        new Roster(
            IntStream.range(0, agencies)
                .mapToObj(
                    i ->
                        Roster.Agency.of(
                            "a" + random.nextLong(),
                            "Doña " + random.nextLong(),
                            "c",
                            random.nextDouble(),
                            Roster.WeightBasis.MEDIAN,
                            null))
                .toList()));
  }

  private String encode(Fact.RosterFrozen fact) {
    String roster = Json.write(fact.roster());
    DocumentRef reference = new DocumentRef(DocumentRef.hashOf(roster), "token");
    store.put(reference, roster);
    return ClaimCheck.encode(fact, Map.of("roster", reference));
  }

  @Test
  void aFactNamesItsDocumentAndIsReadWholeFromItsReference() {
    Fact.RosterFrozen fact = rosterOf(10);
    String event = encode(fact);

    assertThat(event).hasSizeLessThan(300);
    assertThat(IncomingEvents.readFact(event, store::get)).isEqualTo(fact);
    assertThatThrownBy(
            () ->
                IncomingEvents.readFact(
                    event,
                    document -> {
                      throw new UncheckedIOException(new IOException("away"));
                    }))
        .isInstanceOf(UncheckedIOException.class);
  }
}
