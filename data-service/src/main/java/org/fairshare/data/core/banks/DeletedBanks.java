package org.fairshare.data.core.banks;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import org.fairshare.data.core.support.Sql;

/** The ids of deleted food banks, which are all that is kept of them. */
@ApplicationScoped
public class DeletedBanks {
  private final Clock clock;

  DeletedBanks(Clock clock) {
    this.clock = clock;
  }

  public void add(String id, String author) {
    Sql.run(
        "insert into deleted_bank (id, deleted_by, deleted_at) values (?1, ?2, ?3)",
        id,
        author,
        clock.instant());
  }

  public boolean include(String id) {
    return Sql.exists("select from deleted_bank where id = ?1", id);
  }
}
