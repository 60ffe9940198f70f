package org.fairshare.data.records.editing;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** All the kinds of record. */
@Singleton
class RecordKinds {
  private final Instance<RecordKind<?, ?>> kinds;
  private final Map<String, RecordKind<?, ?>> byName = new ConcurrentHashMap<>();

  RecordKinds(Instance<RecordKind<?, ?>> kinds) {
    this.kinds = kinds;
  }

  /** What still refers to a record, in words like "3 of the donations". */
  List<String> usesOf(String kind, String bank, String id) {
    return kinds.stream().flatMap(user -> user.useOf(kind, bank, id).stream()).sorted().toList();
  }

  RecordKind<?, ?> named(String name) {
    return byName.computeIfAbsent(
        name,
        unused ->
            kinds.stream().filter(kind -> kind.name().equals(name)).findFirst().orElseThrow());
  }
}
