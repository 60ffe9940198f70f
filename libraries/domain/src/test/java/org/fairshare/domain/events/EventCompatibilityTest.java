package org.fairshare.domain.events;

import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.javacrumbs.jsonunit.core.Option;
import org.fairshare.domain.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each release's sample events are still read, and still written with all of their fields. */
class EventCompatibilityTest {
  static List<String> samples() throws IOException {
    List<String> samples = new ArrayList<>();
    try (Stream<Path> releases = Files.list(Path.of("../../tests/releases"))) {
      for (Path release : releases.filter(Files::isDirectory).sorted().toList()) {
        Json.read(Files.readString(release.resolve("events.json")), JsonNode.class)
            .forEach(event -> samples.add(event.toString()));
      }
    }
    return samples;
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("samples")
  void losesNothingOnItsWayThrough(String sample) {
    Event event = IncomingEvents.read(sample, Event.class);

    assertThatJson(
            event instanceof Fact fact
                ? ClaimCheck.encode(fact, documentsOf(sample))
                : EventCodec.encode(event))
        .when(Option.IGNORING_EXTRA_FIELDS)
        .isEqualTo(sample);
  }

  private static Map<String, DocumentRef> documentsOf(String sample) {
    return Json.read(sample, JsonNode.class)
        .path("documents")
        .propertyStream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                named -> Json.read(named.getValue().toString(), DocumentRef.class)));
  }
}
