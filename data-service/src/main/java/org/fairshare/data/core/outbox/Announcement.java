package org.fairshare.data.core.outbox;

import java.util.Map;
import org.fairshare.domain.events.ClaimCheck;
import org.fairshare.domain.events.DocumentRef;
import org.fairshare.domain.events.Fact;

/**
 * A fact for the report service.
 *
 * @param documents those of its fields that are stored as documents, and so need not travel with it
 */
public record Announcement(Fact fact, Map<String, DocumentRef> documents) {
  public Announcement(Fact fact) {
    this(fact, Map.of());
  }

  public String encoded() {
    return ClaimCheck.encode(fact, documents);
  }
}
