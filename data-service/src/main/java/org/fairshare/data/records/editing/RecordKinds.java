package org.fairshare.data.records.editing;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;

/** Finds the kind of record that a logged change names. */
@Singleton
class RecordKinds {
  private final Instance<RecordKind<?, ?>> kinds;

  RecordKinds(Instance<RecordKind<?, ?>> kinds) {
    this.kinds = kinds;
  }

  RecordKind<?, ?> named(String name) {
    return kinds.stream().filter(kind -> kind.name().equals(name)).findFirst().orElseThrow();
  }
}
