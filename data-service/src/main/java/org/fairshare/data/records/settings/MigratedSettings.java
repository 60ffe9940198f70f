package org.fairshare.data.records.settings;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import org.fairshare.data.core.banks.FoodBanks;
import org.hibernate.Session;

/**
 * Follows up on settings that a migration has changed, as on any other change: the report service
 * hears of them, and the months are planned again.
 */
@Singleton
class MigratedSettings {
  private final Settings settings;
  private final FoodBanks banks;
  private final Session session;
  private final Clock clock;

  MigratedSettings(Settings settings, FoodBanks banks, Session session, Clock clock) {
    this.clock = clock;
    this.settings = settings;
    this.banks = banks;
    this.session = session;
  }

  void publishAll(@Observes StartupEvent start) {
    for (String bank : QuarkusTransaction.requiringNew().call(this::unpublished)) {
      QuarkusTransaction.requiringNew().run(() -> publish(bank));
    }
  }

  private List<String> unpublished() {
    return session
        .createNativeQuery("select bank from settings where unpublished", String.class)
        .list();
  }

  private void publish(String bank) {
    settings.publish(bank, banks.lock(bank).revise(clock.instant()));
    session
        .createNativeMutationQuery("update settings set unpublished = false where bank = ?1")
        .setParameter(1, bank)
        .executeUpdate();
  }
}
