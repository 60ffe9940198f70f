package org.fairshare.domain.events;

import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.javacrumbs.jsonunit.core.Option;
import org.fairshare.domain.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The facts that each release stored, in its outbox or its report database, are read whole. */
class StoredFactsTest {
  static List<String> samples() throws IOException {
    List<String> samples = new ArrayList<>();
    try (Stream<Path> releases = Files.list(Path.of("../../tests/releases"))) {
      for (Path release : releases.filter(Files::isDirectory).sorted().toList()) {
        Json.read(Files.readString(release.resolve("events.json")), JsonNode.class)
            .valueStream()
            .filter(event -> !event.has("attempt"))
            .forEach(fact -> samples.add(fact.toString()));
      }
    }
    return samples;
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("samples")
  void losesNothingOnItsWayThrough(String sample) {
    ObjectNode stored = Json.read(sample, ObjectNode.class);
    Map<String, String> documents = new HashMap<>();
    stored
        .path("documents")
        .forEachEntry(
            (field, named) ->
                documents.put(named.get("hash").asText(), stored.get(field).toString()));

    Fact fact = IncomingEvents.readFact(sample, named -> documents.get(named.hash()));

    assertThatJson(EventCodec.encode(fact))
        .when(Option.IGNORING_EXTRA_FIELDS)
        .isEqualTo(stored.without("documents").toString());
  }
}
