package org.fairshare.data.core.banks;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.List;
import org.hibernate.Session;

/** The ids of deleted food banks, which are all that is kept of them. */
@ApplicationScoped
public class DeletedBanks {
  private final Session session;
  private final Clock clock;

  DeletedBanks(Session session, Clock clock) {
    this.clock = clock;
    this.session = session;
  }

  public void add(String id, String author) {
    session
        .createNativeMutationQuery(
            "insert into deleted_bank (id, deleted_by, deleted_at) values (?1, ?2, ?3)")
        .setParameter(1, id)
        .setParameter(2, author)
        .setParameter(3, clock.instant())
        .executeUpdate();
  }

  public boolean include(String id) {
    return session
        .createNativeQuery("select exists (select from deleted_bank where id = ?1)", Boolean.class)
        .setParameter(1, id)
        .getSingleResult();
  }

  public List<String> all() {
    return session.createNativeQuery("select id from deleted_bank", String.class).list();
  }
}
