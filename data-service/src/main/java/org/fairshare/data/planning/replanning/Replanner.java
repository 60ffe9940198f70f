package org.fairshare.data.planning.replanning;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Consumer;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.Job;
import org.fairshare.kit.DatabaseOutage;
import org.jboss.logging.Logger;

/**
 * Reviews each food bank when its time has come. Its row is the lock, so two copies never both do.
 */
@Singleton
class Replanner extends Job {
  private static final Logger LOG = Logger.getLogger(Replanner.class);
  private static final Duration RETRY_AFTER = Duration.ofMinutes(5);

  private final FoodBanks banks;
  private final BankReview review;
  private final Clock clock;

  Replanner(FoodBanks banks, BankReview review, Clock clock) {
    super("replanner");
    this.clock = clock;
    this.banks = banks;
    this.review = review;
  }

  @Override
  protected void work() {
    for (String id :
        QuarkusTransaction.requiringNew().call(() -> banks.dueForReview(clock.instant()))) {
      try {
        ifStillDue(id, bank -> review.review(bank, clock.instant()));
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        if (DatabaseOutage.caused(e)) {
          throw e;
        }
        // One food bank's trouble must not hold up the others.
        LOG.errorf(e, "Could not review the plans of %s", id);
        ifStillDue(id, bank -> bank.reviewNextAt(clock.instant().plus(RETRY_AFTER)));
      }
    }
  }

  private void ifStillDue(String id, Consumer<FoodBank> work) {
    QuarkusTransaction.requiringNew()
        .run(() -> banks.claimForReview(id, clock.instant()).ifPresent(work));
  }
}
