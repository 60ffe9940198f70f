package org.fairshare.data.planning.replanning;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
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

  Replanner(FoodBanks banks, BankReview review) {
    super("replanner");
    this.banks = banks;
    this.review = review;
  }

  @Override
  protected void work() {
    for (String id :
        QuarkusTransaction.requiringNew().call(() -> banks.dueForReview(Instant.now()))) {
      try {
        ifStillDue(id, bank -> review.review(bank, Instant.now()));
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        if (DatabaseOutage.caused(e)) {
          throw e;
        }
        // One food bank's trouble must not hold up the others.
        LOG.errorf(e, "Could not review the plans of %s", id);
        ifStillDue(id, bank -> bank.reviewNextAt(Instant.now().plus(RETRY_AFTER)));
      }
    }
  }

  private void ifStillDue(String id, Consumer<FoodBank> work) {
    QuarkusTransaction.requiringNew()
        .run(() -> banks.claimForReview(id, Instant.now()).ifPresent(work));
  }
}
