package org.fairshare.data.files.imports;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.files.imports.job.LastStep;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.editing.RecordEditor;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.kit.DatabaseOutage;
import org.jspecify.annotations.Nullable;

/**
 * Lets an import write without its food bank's lock, so that people can go on working. The outcome
 * is as if each of their changes had come wholly before the import or wholly after it.
 */
@Singleton
class ImportTransactions {
  /**
   * A fact with a higher revision replaces one with a lower. An import commits after the changes
   * that are made while it runs, so its revision must be above all of theirs.
   */
  private static final long REVISIONS_AHEAD = 1_000_000;

  /** Too much work would be lost for an import to give up as soon as other writers do. */
  private static final Duration WAIT_FOR_THE_LOCK = Duration.ofSeconds(45);

  private static final String NOTE_CHANGES_BY_HAND =
      """
      create temporary table %s on commit drop as select * from change
      where bank = ?1 and number > ?2 and xmin <> cast(pg_current_xact_id() as xid)
      """
          .formatted(LastStep.CHANGES_BY_HAND);

  /** A person's change has come in the import's way, and the import has been rolled back. */
  static final class Conflict extends RuntimeException {
    private Conflict(@Nullable Throwable cause) {
      super(cause);
    }
  }

  /** Writes an import, and begins its last step. */
  interface Work<T> {
    T with(Edit edit, LastStep lastStep) throws IOException;
  }

  /** A food bank's revision and the number of the last change, at a moment with no writer. */
  private record Start(long revision, long lastChange) {}

  private final FoodBanks banks;
  private final RecordEditor editor;
  private final RightOfWay rightOfWay;
  private final SecurityIdentity caller;
  private final Clock clock;

  ImportTransactions(
      FoodBanks banks,
      RecordEditor editor,
      RightOfWay rightOfWay,
      SecurityIdentity caller,
      Clock clock) {
    this.banks = banks;
    this.editor = editor;
    this.rightOfWay = rightOfWay;
    this.caller = caller;
    this.clock = clock;
  }

  static <T> T inLongTransaction(Callable<T> work) {
    return QuarkusTransaction.requiringNew().timeout((int) Importer.LONGEST.toSeconds()).call(work);
  }

  /**
   * Throws {@link Conflict} if the import has to start again.
   *
   * @param locksAtOnce makes people wait instead, so that there can be no conflict
   */
  <T> T run(String bank, boolean locksAtOnce, Work<T> work) {
    Attempt attempt = new Attempt(bank);
    try {
      return inLongTransaction(() -> attempt.run(locksAtOnce, work));
    } catch (Conflict | InvalidInputException plain) {
      throw plain;
    } catch (RuntimeException failure) {
      throw attempt.mayHaveCollided(failure) ? new Conflict(failure) : failure;
    }
  }

  private Start startOf(String bank) {
    return new Start(
        banks.lock(bank, WAIT_FOR_THE_LOCK).revision(),
        Sql.count("select coalesce(max(number), 0) from change"));
  }

  private final class Attempt {
    private final String bank;
    private @Nullable Start start;
    private RightOfWay.@Nullable Yielding yielding;
    private boolean isLocked;
    private boolean isInLastStep;

    Attempt(String bank) {
      this.bank = bank;
    }

    <T> T run(boolean locksAtOnce, Work<T> work) throws IOException {
      banks.lockForImport(bank);
      Start from =
          locksAtOnce ? startOf(bank) : QuarkusTransaction.requiringNew().call(() -> startOf(bank));
      Edit edit =
          new Edit(
              bank,
              from.revision + REVISIONS_AHEAD,
              caller.getPrincipal().getName(),
              clock.instant(),
              null);
      start = from;
      isLocked = locksAtOnce;
      yielding = locksAtOnce ? null : rightOfWay.start();
      try {
        T result = work.with(edit, isInConflict -> beginLastStep(edit, from, isInConflict));
        editor.end(edit);
        return result;
      } finally {
        stopYielding();
      }
    }

    private void beginLastStep(Edit edit, Start from, BooleanSupplier isInConflict) {
      if (isInLastStep) {
        return;
      }
      isInLastStep = true;
      // A food bank that has been loaded before would not be read again.
      Sql.forgetEntities();
      banks.lock(bank, WAIT_FOR_THE_LOCK).skipTo(edit.revision());
      stopYielding();
      isLocked = true;
      Sql.run(NOTE_CHANGES_BY_HAND, bank, from.lastChange);
      if (hasGivenWay() || isInConflict.getAsBoolean()) {
        throw new Conflict(null);
      }
    }

    /** A change by hand can also show as a broken constraint, or as a record that is gone. */
    boolean mayHaveCollided(RuntimeException failure) {
      Start from = start;
      return hasGivenWay()
          || (from != null
              && !isLocked
              && !DatabaseOutage.caused(failure)
              && QuarkusTransaction.requiringNew().call(() -> startOf(bank)).revision
                  != from.revision);
    }

    private void stopYielding() {
      if (yielding != null) {
        yielding.stop();
      }
    }

    private boolean hasGivenWay() {
      return yielding != null && yielding.hasGivenWay();
    }
  }
}
