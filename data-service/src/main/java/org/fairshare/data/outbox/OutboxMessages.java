package org.fairshare.data.outbox;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.List;
import org.hibernate.Timeouts;

@ApplicationScoped
class OutboxMessages implements PanacheRepository<OutboxMessage> {
  /** The oldest messages that no other copy of the service is sending. */
  List<OutboxMessage> claim(int most) {
    return findAll(Sort.by("id"))
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .withHint("jakarta.persistence.lock.timeout", Timeouts.SKIP_LOCKED_MILLI)
        .page(0, most)
        .list();
  }
}
