package org.fairshare.data.core.outbox;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fairshare.domain.Json;
import org.fairshare.kit.Traces;

/**
 * What one transaction has to say of one food bank, cut into entries of a size that suits Kafka.
 */
final class PendingFacts {
  private static final int CHARACTERS_AN_ENTRY = 64_000;

  final String trace = Traces.current();

  private final List<List<String>> entries = new ArrayList<>(List.of(new ArrayList<>()));
  private int characters;

  void add(String fact) {
    if (characters > 0 && characters + fact.length() > CHARACTERS_AN_ENTRY) {
      entries.add(new ArrayList<>());
      characters = 0;
    }
    entries.get(entries.size() - 1).add(fact);
    characters += fact.length();
  }

  /** At least one, which may be empty. */
  Stream<List<JsonNode>> entries() {
    return entries.stream()
        .map(facts -> facts.stream().map(fact -> Json.read(fact, JsonNode.class)).toList());
  }
}
