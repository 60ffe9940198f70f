package org.fairshare.solver;

import io.quarkus.test.Mock;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.DocumentRef;
import org.fairshare.messaging.DocumentStore;

/** Keeps documents as the data service does, by their hashes. */
@Mock
@Singleton
final class DocumentsInMemory implements DocumentStore {
  private final Map<String, String> byHash = new ConcurrentHashMap<>();

  DocumentRef keep(Object document) {
    String json = Json.write(document);
    byHash.put(DocumentRef.hashOf(json), json);
    return new DocumentRef(DocumentRef.hashOf(json), "token");
  }

  <T> T read(String hash, Class<T> type) {
    return Json.read(byHash.get(hash), type);
  }

  @Override
  public String fetch(DocumentRef document) {
    return byHash.get(document.hash());
  }

  @Override
  public void storeResult(UUID task, String token, String json) {
    byHash.put(DocumentRef.hashOf(json), json);
  }
}
