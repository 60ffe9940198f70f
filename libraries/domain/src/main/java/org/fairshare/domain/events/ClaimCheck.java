package org.fairshare.domain.events;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairshare.domain.Json;

/**
 * Sends documents by reference: the Claim Check of Hohpe and Woolf, Enterprise Integration Patterns
 * (2003). A fact names its documents under {@code documents}, by the fields that they fill.
 */
public final class ClaimCheck {
  private static final String DOCUMENTS = "documents";

  private ClaimCheck() {}

  public static String encode(Fact fact, Map<String, DocumentRef> documents) {
    ObjectNode event = EventCodec.tree(fact);
    if (documents.isEmpty()) {
      return Json.write(event);
    }
    event.set(DOCUMENTS, Json.tree(documents));
    return Json.write(event.remove(documents.keySet()));
  }

  /** The documents that an event names , by their fields. */
  static Map<String, DocumentRef> namedIn(ObjectNode event) {
    return event
        .path(DOCUMENTS)
        .propertyStream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                named -> Json.read(named.getValue().toString(), DocumentRef.class)));
  }
}
