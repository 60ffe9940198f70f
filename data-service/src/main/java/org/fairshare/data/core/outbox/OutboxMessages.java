package org.fairshare.data.core.outbox;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.util.List;
import org.hibernate.Timeouts;

/** Each claim takes the oldest messages that no other copy of the service is sending. */
@ApplicationScoped
class OutboxMessages implements PanacheRepository<OutboxMessage> {
  private final Clock clock;

  OutboxMessages(Clock clock) {
    this.clock = clock;
  }

  List<OutboxMessage> claimUntried(int most) {
    return claim(find("retryAt is null", Sort.by("id")), most);
  }

  List<OutboxMessage> claimDueAgain(int most) {
    return claim(find("retryAt <= ?1", Sort.by("retryAt", "id"), clock.instant()), most);
  }

  /** Leaves those that are being sent. */
  void dropUnsent(String topic, String key) {
    claim(find("topic = ?1 and messageKey = ?2", topic, key), Integer.MAX_VALUE)
        .forEach(this::delete);
  }

  private static List<OutboxMessage> claim(PanacheQuery<OutboxMessage> query, int most) {
    return query
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .withHint("jakarta.persistence.lock.timeout", Timeouts.SKIP_LOCKED_MILLI)
        .page(0, most)
        .list();
  }
}
