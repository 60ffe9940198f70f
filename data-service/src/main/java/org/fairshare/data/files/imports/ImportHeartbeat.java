package org.fairshare.data.files.imports;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.fairshare.data.core.support.Job;
import org.fairshare.data.core.support.SideConnection;

/** Tells the database which started imports and lines of progress this copy is still working on. */
@Singleton
class ImportHeartbeat extends Job {
  /**
   * Holds for a row whose copy is gone. A killed process loses its session at once. One that is
   * only slow or paused keeps it, and gets longer.
   */
  static final String HAS_STOPPED =
      """
      (heard_at < now() - interval '1 minute' or (heard_at < now() - interval '5 seconds'
        and not exists (select from pg_stat_activity where pid = heard_from)))
      """;

  private static final String BEAT =
      """
      update %1$s set heard_at = now(), heard_from = pg_backend_pid()
      where id in (select id from %1$s where id = any(?) for no key update skip locked) returning 1
      """;

  private final Set<UUID> underWay = ConcurrentHashMap.newKeySet();
  private final SideConnection database;

  ImportHeartbeat(SideConnection database) {
    super("heartbeat of imports");
    this.database = database;
  }

  void startFor(UUID id) {
    underWay.add(id);
    wake();
  }

  void stopFor(UUID id) {
    underWay.remove(id);
  }

  @Override
  protected void work() {
    if (!underWay.isEmpty()) {
      for (String table : List.of("started_import", "import_progress")) {
        database.list(BEAT.formatted(table), (Object) underWay.toArray(UUID[]::new));
      }
    }
  }
}
