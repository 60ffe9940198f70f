package org.fairshare.report.actuals;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.YearMonth;
import java.util.Map;
import org.fairshare.domain.events.Event;
import org.fairshare.domain.events.EventCodec;
import org.fairshare.domain.scenario.FoodType;
import org.hibernate.Session;

/** What each month has really had, by county. */
@ApplicationScoped
@Transactional
public class Actuals {
  private static final String KEEP_THE_NEWEST =
      """
      insert into month_actuals (bank, month, food_type, revision, event) values (?1, ?2, ?3, ?4, ?5)
      on conflict (bank, month, food_type) do update set revision = excluded.revision, event = excluded.event
      where excluded.revision > month_actuals.revision
      """;

  private final Session session;

  Actuals(Session session) {
    this.session = session;
  }

  /** Pounds by county in the run's month; empty if none are recorded, or the run has no month. */
  public Map<String, Double> beside(Event.RunSolved run) {
    YearMonth month = run.month();
    FoodType foodType = run.foodType();
    if (month == null || foodType == null) {
      return Map.of();
    }
    return session
        .createNativeQuery(
            "select event from month_actuals where bank = ?1 and month = ?2 and food_type = ?3",
            String.class)
        .setParameter(1, run.bank())
        .setParameter(2, month.toString())
        .setParameter(3, foodType.name())
        .uniqueResultOptional()
        .map(event -> EventCodec.decode(event, Event.DistributionsTotalled.class).poundsByCounty())
        .orElse(Map.of());
  }

  void keep(Event.DistributionsTotalled totals) {
    session
        .createNativeMutationQuery(KEEP_THE_NEWEST)
        .setParameter(1, totals.bank())
        .setParameter(2, totals.month().toString())
        .setParameter(3, totals.foodType().name())
        .setParameter(4, totals.revision())
        .setParameter(5, EventCodec.encode(totals))
        .executeUpdate();
  }
}
