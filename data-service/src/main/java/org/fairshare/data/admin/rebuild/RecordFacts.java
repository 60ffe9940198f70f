package org.fairshare.data.admin.rebuild;

import jakarta.inject.Singleton;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.records.agencies.Agencies;
import org.fairshare.data.records.ledger.ActualsPublisher;
import org.fairshare.data.records.places.Counties;
import org.fairshare.data.records.settings.Settings;

/** Publishes a food bank's records as they stand, as if each had just been changed. */
@Singleton
class RecordFacts {
  private final FoodBanks banks;
  private final Settings settings;
  private final Counties counties;
  private final Agencies agencies;
  private final ActualsPublisher actuals;

  RecordFacts(
      FoodBanks banks,
      Settings settings,
      Counties counties,
      Agencies agencies,
      ActualsPublisher actuals) {
    this.banks = banks;
    this.settings = settings;
    this.counties = counties;
    this.agencies = agencies;
    this.actuals = actuals;
  }

  void publishAll(String bank) {
    long revision = banks.lock(bank).revision();
    settings.publish(bank, revision);
    counties
        .all(bank)
        .forEach(county -> counties.publish(bank, revision, county.id(), county.details()));
    agencies
        .all(bank)
        .forEach(agency -> agencies.publish(bank, revision, agency.id(), agency.details()));
    actuals.publishAll(bank, revision);
  }
}
