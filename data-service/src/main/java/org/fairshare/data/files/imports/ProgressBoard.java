package org.fairshare.data.files.imports;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.fairshare.tables.reading.ImportTable;

/**
 * Shows the running imports. It writes in transactions of its own, since an import's is not visible
 * yet.
 */
@ApplicationScoped
class ProgressBoard implements PanacheRepositoryBase<ImportProgress, UUID> {
  private static final long ROWS_BETWEEN_REPORTS = 50_000;

  private final Clock clock;

  ProgressBoard(Clock clock) {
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
        QuarkusTransaction.requiringNew().run(() -> getEntityManager().merge(progress));
      }
    }

    @Override
    public void close() {
      if (isShown) {
        QuarkusTransaction.requiringNew()
            .run(() -> delete("id = ?1 or updatedAt < ?2", progress.id, abandonedBefore()));
      }
    }
  }

  Line open(String bank, String kind) {
    return new Line(bank, kind);
  }

  List<ImportProgress.View> running(String bank) {
    return list("bank = ?1 and updatedAt > ?2", bank, abandonedBefore()).stream()
        .map(ImportProgress::view)
        .toList();
  }

  /** A line that is older than any import can be was left by a crash. */
  private Instant abandonedBefore() {
    return clock.instant().minus(Importer.LONGEST);
  }
}
