package org.fairshare.data.planning.replanning;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.Job;
import org.fairshare.kit.DatabaseOutage;
import org.fairshare.kit.http.Refusal;
import org.jboss.logging.Logger;

/** Reviews each food bank when its time has come, unless another copy of the service does. */
@Singleton
class Replanner extends Job {
  private static final Logger LOG = Logger.getLogger(Replanner.class);
  private static final Duration RETRY_AFTER = Duration.ofMinutes(5);
  private static final Duration RETRY_IF_BUSY = Duration.ofSeconds(5);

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
      reviewIfDue(id);
    }
  }

  /** This transaction only holds the claim. The review has transactions of its own. */
  void reviewIfDue(String id) {
    QuarkusTransaction.requiringNew()
        .timeout((int) BankReview.LONGEST.toSeconds())
        .run(
            () -> {
              if (banks.claimForReview(id)) {
                QuarkusTransaction.requiringNew()
                    .call(() -> banks.lockIfDue(id, clock.instant()))
                    .ifPresent(this::reviewOrPutOff);
              }
            });
  }

  /** One food bank's trouble must not hold up the others. */
  private void reviewOrPutOff(FoodBank due) {
    try {
      review.review(due);
    } catch (Refusal busyOrDeleted) {
      putOff(due, RETRY_IF_BUSY);
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      if (DatabaseOutage.caused(e)) {
        throw e;
      }
      LOG.errorf(e, "Could not review the plans of %s", due.id());
      putOff(due, RETRY_AFTER);
    }
  }

  private void putOff(FoodBank due, Duration wait) {
    Instant now = clock.instant();
    QuarkusTransaction.requiringNew()
        .run(
            () ->
                banks
                    .lockIfDue(due.id(), now)
                    .ifPresent(bank -> bank.endReview(due, now, now.plus(wait))));
  }
}
