package org.fairshare.data.records.settings;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.Sql;

/**
 * Follows up on settings that a migration has changed, as on any other change: the report service
 * hears of them, and the months are planned again.
 */
@Singleton
class MigratedSettings {
  private final Settings settings;
  private final FoodBanks banks;
  private final Clock clock;

  MigratedSettings(Settings settings, FoodBanks banks, Clock clock) {
    this.clock = clock;
    this.settings = settings;
    this.banks = banks;
  }

  void publishAll(@Observes StartupEvent start) {
    for (String bank : QuarkusTransaction.requiringNew().call(this::unpublished)) {
      QuarkusTransaction.requiringNew().run(() -> publish(bank));
    }
  }

  private List<String> unpublished() {
    return Sql.list(String.class, "select bank from settings where unpublished");
  }

  private void publish(String bank) {
    settings.publish(bank, banks.lock(bank).revise(clock.instant()));
    Sql.run("update settings set unpublished = false where bank = ?1", bank);
  }
}
