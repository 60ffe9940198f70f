package org.fairshare.messaging;

import java.util.UUID;
import org.fairshare.domain.events.DocumentRef;

/** The data service's documents, for the holder of the tokens that events carry. */
public interface DocumentStore {
  String fetch(DocumentRef document);

  void storeResult(UUID task, String token, String json);
}
