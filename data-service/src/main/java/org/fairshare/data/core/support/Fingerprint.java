package org.fairshare.data.core.support;

import org.fairshare.domain.Json;
import org.fairshare.domain.events.DocumentRef;

/** A short text that is the same for equal values. */
public final class Fingerprint {
  private Fingerprint() {}

  public static String of(Object value) {
    return DocumentRef.hashOf(Json.write(value));
  }
}
