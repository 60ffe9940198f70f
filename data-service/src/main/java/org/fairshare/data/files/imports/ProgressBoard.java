package org.fairshare.data.files.imports;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.fairshare.data.core.support.Sql;
import org.fairshare.tables.reading.ImportTable;
import org.jboss.logging.Logger;

/**
 * Shows the running imports. It writes in transactions of its own, since an import's is not visible
 * yet.
 */
@ApplicationScoped
class ProgressBoard implements PanacheRepositoryBase<ImportProgress, UUID> {
  private static final Logger LOG = Logger.getLogger(ProgressBoard.class);
  private static final long ROWS_BETWEEN_REPORTS = 50_000;

  private static final String RUNNING =
      "select * from import_progress where bank = ?1 and not " + ImportHeartbeat.HAS_STOPPED;
  private static final String WIPE =
      "delete from import_progress where id = ?1 or heard_at < now() - interval '1 day'";

  private final Clock clock;
  private final ImportHeartbeat heartbeat;

  ProgressBoard(Clock clock, ImportHeartbeat heartbeat) {
    this.heartbeat = heartbeat;
    this.clock = clock;
  }

  /** One import's line on the board. A small file ends before it gets one. */
  final class Line implements ImportTable.Progress, AutoCloseable {
    private final ImportProgress progress = new ImportProgress();
    private boolean isShown;

    private Line(String bank, String kind) {
      progress.id = UUID.randomUUID();
      progress.bank = bank;
      progress.kind = kind;
    }

    @Override
    public void at(String phase, long rows) {
      if ((rows > 0 && rows % ROWS_BETWEEN_REPORTS == 0)
          || (isShown && !phase.equals(progress.phase))) {
        progress.phase = phase;
        progress.rowsDone = rows;
        progress.updatedAt = clock.instant();
        isShown = true;
        heartbeat.startFor(progress.id);
        QuarkusTransaction.requiringNew().run(() -> getEntityManager().merge(progress));
      }
    }

    @Override
    public void close() {
      if (isShown) {
        heartbeat.stopFor(progress.id);
        try {
          QuarkusTransaction.requiringNew().run(() -> Sql.run(WIPE, progress.id));
        } catch (RuntimeException e) {
          // The file may be stored by now, and the line goes by itself without its heartbeat.
          LOG.warnf("Could not wipe an import's progress: %s", e.toString());
        }
      }
    }
  }

  Line open(String bank, String kind) {
    return new Line(bank, kind);
  }

  List<ImportProgress.View> running(String bank) {
    return Sql.list(ImportProgress.class, RUNNING, bank).stream()
        .map(ImportProgress::view)
        .toList();
  }
}
