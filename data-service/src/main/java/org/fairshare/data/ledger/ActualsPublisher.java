package org.fairshare.data.ledger;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.Map;
import org.fairshare.data.outbox.Outbox;
import org.fairshare.data.records.Edit;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.Topics;

/** Tells the report service what a month has really had, as totals that replace earlier ones. */
@Singleton
public class ActualsPublisher {
  private final LedgerTotals totals;
  private final Outbox outbox;

  ActualsPublisher(LedgerTotals totals, Outbox outbox) {
    this.totals = totals;
    this.outbox = outbox;
  }

  public void publish(Edit edit, Period period) {
    YearMonth month = period.month();
    Map<String, Double> pounds =
        totals
            .of(
                LedgerTotals.Flow.DISTRIBUTED_TO_COUNTY,
                edit.bank(),
                period.foodType(),
                month,
                month)
            .in(month);
    outbox.add(
        Topics.DISTRIBUTIONS,
        edit.bank(),
        new Event.DistributionsTotalled(
            edit.bank(), month, period.foodType(), edit.revision(), pounds));
  }
}
