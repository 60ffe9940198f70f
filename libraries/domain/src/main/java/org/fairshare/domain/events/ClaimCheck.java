package org.fairshare.domain.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import org.fairshare.domain.Json;

/**
 * Sends documents by reference: the Claim Check of Hohpe and Woolf, Enterprise Integration Patterns
 * (2003). A fact names its documents under {@code documents}, by the fields that they fill. It also
 * holds the fields themselves if they fit through Kafka, which is what the consumers of release
 * 1.0.0 read.
 */
public final class ClaimCheck {
  private static final String DOCUMENTS = "documents";

  /** A broker takes 1 MiB and a producer 32 MiB. The rest is for headers and other fields. */
  private static final int MOST_COMPRESSED_BYTES = 1_000 << 10;

  private static final int MOST_BYTES = 31 << 20;

  private ClaimCheck() {}

  /** Whether this JSON, with a few more fields around it, fits through Kafka. */
  public static boolean fits(String json) {
    byte[] bytes = json.getBytes(UTF_8);
    return bytes.length <= MOST_COMPRESSED_BYTES
        || (bytes.length <= MOST_BYTES && fitsCompressed(bytes));
  }

  public static String encode(Fact fact, Map<String, DocumentRef> documents) {
    ObjectNode event = EventCodec.tree(fact);
    if (documents.isEmpty()) {
      return Json.write(event);
    }
    event.set(DOCUMENTS, Json.tree(documents));
    String whole = Json.write(event);
    return fits(whole) ? whole : Json.write(event.remove(documents.keySet()));
  }

  /** The documents that an event names and does not hold, by their fields. */
  static Map<String, DocumentRef> missingFrom(ObjectNode event) {
    return event
        .path(DOCUMENTS)
        .propertyStream()
        .filter(named -> !event.has(named.getKey()))
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                named -> Json.read(named.getValue().toString(), DocumentRef.class)));
  }

  private static boolean fitsCompressed(byte[] bytes) {
    Deflater deflater = new Deflater();
    try {
      deflater.setInput(bytes);
      deflater.finish();
      deflater.deflate(new byte[MOST_COMPRESSED_BYTES]);
      return deflater.finished();
    } finally {
      deflater.end();
    }
  }
}
