package org.fairshare.data.core.documents;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.DocumentRef;

/**
 * The inputs and results of solves. A document never changes, and is known by the hash of its JSON.
 */
@ApplicationScoped
@Transactional
public class Documents {

  /** Keeps a document unless the food bank has it already, and returns its hash. */
  public String keep(String bank, String json) {
    String hash = DocumentRef.hashOf(json);
    Sql.run(
        "insert into document (hash, bank, json) values (?1, ?2, ?3) on conflict do nothing",
        hash,
        bank,
        json);
    return hash;
  }

  public Optional<String> find(String bank, String hash) {
    return Sql.find(
        String.class, "select json from document where hash = ?1 and bank = ?2", hash, bank);
  }

  public <T> T read(String bank, String hash, Class<T> type) {
    return Json.read(find(bank, hash).orElseThrow(), type);
  }

  public DocumentRef referenceTo(String bank, String hash) {
    return new DocumentRef(
        hash,
        Sql.find(
                String.class,
                "select token from document where hash = ?1 and bank = ?2",
                hash,
                bank)
            .orElseThrow());
  }

  Optional<String> find(DocumentRef reference) {
    return Sql.find(
        String.class,
        "select json from document where hash = ?1 and token = ?2",
        reference.hash(),
        reference.token());
  }
}
