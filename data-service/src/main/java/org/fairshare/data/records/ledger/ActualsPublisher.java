package org.fairshare.data.records.ledger;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.programs.SplitPounds;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/** Tells the report service what a month has really had, as totals that replace earlier ones. */
@Singleton
public class ActualsPublisher {
  private static final YearMonth FIRST_EVER = YearMonth.of(1, 1);
  private static final YearMonth LAST_EVER = YearMonth.of(9999, 12);

  private final LedgerTotals totals;
  private final AgencyTotals agencyTotals;
  private final Outbox outbox;

  ActualsPublisher(LedgerTotals totals, AgencyTotals agencyTotals, Outbox outbox) {
    this.totals = totals;
    this.agencyTotals = agencyTotals;
    this.outbox = outbox;
  }

  public void publish(Edit edit, Period period) {
    SplitPounds pounds = totals.in(LedgerTotals.Flow.DISTRIBUTED_TO_COUNTY, edit.bank(), period);
    outbox.add(
        new Fact.DistributionsTotalled(
            edit.bank(), period, edit.revision(), pounds.ofNone(), pounds.byProgram()));
    SplitPounds byAgency = totals.in(LedgerTotals.Flow.DISTRIBUTED_TO_AGENCY, edit.bank(), period);
    if (agencyTotals.replace(edit.bank(), period, byAgency)) {
      outbox.add(
          new Fact.AgencyDistributionsTotalled(
              edit.bank(), period, edit.revision(), byAgency.ofNone(), byAgency.byProgram()));
    }
  }

  public void publishAll(String bank, long revision) {
    agencyTotals
        .between(bank, FIRST_EVER, LAST_EVER)
        .forEach(
            (period, pounds) ->
                outbox.add(
                    new Fact.AgencyDistributionsTotalled(
                        bank, period, revision, pounds.ofNone(), pounds.byProgram())));
    for (FoodType foodType : FoodType.values()) {
      totals
          .of(LedgerTotals.Flow.DISTRIBUTED_TO_COUNTY, bank, foodType, FIRST_EVER, LAST_EVER)
          .forEach(
              (month, pounds) ->
                  outbox.add(
                      new Fact.DistributionsTotalled(
                          bank,
                          new Period(month, foodType),
                          revision,
                          pounds.ofNone(),
                          pounds.byProgram())));
    }
  }
}
