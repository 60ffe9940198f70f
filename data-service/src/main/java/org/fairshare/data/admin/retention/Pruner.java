package org.fairshare.data.admin.retention;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.Job;
import org.fairshare.kit.http.Refusal;
import org.jboss.logging.Logger;

/**
 * At the start and once an hour, deletes superseded automatic solves, and also old trials if the
 * operator has given an age for them.
 */
@Singleton
class Pruner extends Job {
  private static final Logger LOG = Logger.getLogger(Pruner.class);

  private final FoodBanks banks;
  private final OldTrials trials;
  private final SupersededSolves superseded;
  private final OptionalInt days;
  private final Clock clock;

  Pruner(
      FoodBanks banks,
      OldTrials trials,
      SupersededSolves superseded,
      RetentionConfig config,
      Clock clock) {
    super("pruner", Duration.ofHours(1));
    this.clock = clock;
    this.banks = banks;
    this.trials = trials;
    this.superseded = superseded;
    days = config.keepTrialsDays();
    if (days.orElse(1) < 1) {
      throw new IllegalArgumentException(
          "FAIRSHARE_KEEP_TRIALS_DAYS is "
              + days.getAsInt()
              + ". Give 1 or more, or leave it out to keep everything.");
    }
  }

  @Override
  protected void work() {
    QuarkusTransaction.requiringNew().call(banks::listAll).forEach(bank -> prune(bank.id()));
  }

  private void prune(String bank) {
    Instant now = clock.instant();
    try {
      days.ifPresent(age -> pruneTrials(bank, now.minus(Duration.ofDays(age))));
      int pruned = superseded.deleteAll(bank, now);
      if (pruned > 0) {
        LOG.infof("Pruned %d superseded automatic runs and outlooks of %s", pruned, bank);
      }
    } catch (Refusal busyOrDeleted) {
      LOG.debugf("%s is not pruned this time: %s", bank, busyOrDeleted.getMessage());
    }
  }

  private void pruneTrials(String bank, Instant cutoff) {
    int pruned =
        IntStream.generate(() -> trials.deleteSome(bank, cutoff)).takeWhile(some -> some > 0).sum();
    if (pruned > 0) {
      LOG.infof("Pruned %d old what-ifs, studies and points of %s", pruned, bank);
    }
  }
}
