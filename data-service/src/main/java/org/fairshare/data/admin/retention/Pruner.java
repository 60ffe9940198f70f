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

/** Deletes old trials at the start and once an hour, if the operator has given an age for them. */
@Singleton
class Pruner extends Job {
  private static final Logger LOG = Logger.getLogger(Pruner.class);

  private final FoodBanks banks;
  private final OldTrials trials;
  private final OptionalInt days;
  private final Clock clock;

  Pruner(FoodBanks banks, OldTrials trials, RetentionConfig config, Clock clock) {
    super("pruner", Duration.ofHours(1));
    this.clock = clock;
    this.banks = banks;
    this.trials = trials;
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
    if (days.isPresent()) {
      Instant cutoff = clock.instant().minus(Duration.ofDays(days.getAsInt()));
      QuarkusTransaction.requiringNew()
          .call(banks::listAll)
          .forEach(bank -> prune(bank.id(), cutoff));
    }
  }

  private void prune(String bank, Instant cutoff) {
    try {
      int pruned =
          IntStream.generate(() -> trials.deleteSome(bank, cutoff))
              .takeWhile(some -> some > 0)
              .sum();
      if (pruned > 0) {
        LOG.infof("Pruned %d old what-ifs, studies and points of %s", pruned, bank);
      }
    } catch (Refusal busyOrDeleted) {
      LOG.debugf("%s is not pruned this time: %s", bank, busyOrDeleted.getMessage());
    }
  }
}
