package org.fairshare.domain.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.fairshare.domain.Json;

/** Writes and reads events as versioned JSON. Adding a field needs no new version. */
public final class EventCodec {
  private static final int VERSION = 1;

  private record Header(int version) {}

  private EventCodec() {}

  public static String encode(Event event) {
    return Json.write(tree(event));
  }

  static ObjectNode tree(Event event) {
    return Json.tree(event).put("version", VERSION);
  }

  /** Returns the event, or throws if it is unreadable, of another kind, or of another version. */
  public static <E extends Event> E decode(String json, Class<E> kind) {
    int version = Json.read(json, Header.class).version();
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "The event has version " + version + ", and this release reads version " + VERSION);
    }
    return Json.read(json, kind);
  }
}
