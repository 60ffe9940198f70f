package org.fairshare.data.core.documents;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.DocumentRef;
import org.hibernate.Session;

/**
 * The inputs and results of solves. A document never changes, and is known by the hash of its JSON.
 */
@ApplicationScoped
@Transactional
public class Documents {
  private final Session session;

  Documents(Session session) {
    this.session = session;
  }

  /** Keeps a document unless the food bank has it already, and returns its hash. */
  public String keep(String bank, String json) {
    String hash = DocumentRef.hashOf(json);
    session
        .createNativeMutationQuery(
            "insert into document (hash, bank, json) values (?1, ?2, ?3) on conflict do nothing")
        .setParameter(1, hash)
        .setParameter(2, bank)
        .setParameter(3, json)
        .executeUpdate();
    return hash;
  }

  public Optional<String> find(String bank, String hash) {
    return select("select json from document where hash = ?1 and bank = ?2", hash, bank);
  }

  public <T> T read(String bank, String hash, Class<T> type) {
    return Json.read(find(bank, hash).orElseThrow(), type);
  }

  public DocumentRef referenceTo(String bank, String hash) {
    return new DocumentRef(
        hash,
        select("select token from document where hash = ?1 and bank = ?2", hash, bank)
            .orElseThrow());
  }

  Optional<String> find(DocumentRef reference) {
    return select(
        "select json from document where hash = ?1 and token = ?2",
        reference.hash(),
        reference.token());
  }

  private Optional<String> select(String sql, String hash, String qualifier) {
    return session
        .createNativeQuery(sql, String.class)
        .setParameter(1, hash)
        .setParameter(2, qualifier)
        .uniqueResultOptional();
  }
}
