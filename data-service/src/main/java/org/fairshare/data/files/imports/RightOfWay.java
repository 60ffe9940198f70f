package org.fairshare.data.files.imports;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fairshare.data.core.support.Job;
import org.fairshare.data.core.support.SideConnection;
import org.fairshare.data.core.support.Sql;

/**
 * Ends the transaction of an import that makes a person wait for a row, such as an entry that the
 * file replaces or an agency that its rows name. The import then starts again.
 */
@Singleton
class RightOfWay extends Job {
  private static final String BLOCKING =
      """
      select distinct blocking from pg_stat_activity, unnest(pg_blocking_pids(pid)) blocking
      where wait_event = 'transactionid'
      """;

  /** One transaction that gives way to others. */
  final class Yielding {
    private final int process = (int) Sql.count("select cast(pg_backend_pid() as bigint)");
    private volatile boolean hasGivenWay;

    /** From now on the transaction is left alone. */
    void stop() {
      yielding.remove(process, this);
    }

    boolean hasGivenWay() {
      return hasGivenWay;
    }
  }

  private final Map<Integer, Yielding> yielding = new ConcurrentHashMap<>();
  private final SideConnection database;

  RightOfWay(SideConnection database) {
    // Well within the second after which PostgreSQL would end either side of a deadlock.
    super("right of way over imports", Duration.ofMillis(200));
    this.database = database;
  }

  /** For the current transaction, which must stop it before it ends. */
  Yielding start() {
    Yielding transaction = new Yielding();
    yielding.put(transaction.process, transaction);
    return transaction;
  }

  @Override
  protected void work() {
    if (!yielding.isEmpty()) {
      // The map holds a stop back meanwhile, so the session cannot have gone on to other work.
      database
          .list(BLOCKING)
          .forEach(process -> yielding.computeIfPresent(Integer.valueOf(process), this::end));
    }
  }

  /** A cancel would miss a session that is between two statements. */
  private Yielding end(int process, Yielding transaction) {
    transaction.hasGivenWay = true;
    database.list("select pg_terminate_backend(?)", process);
    return transaction;
  }
}
