package org.fairshare.data.records.ledger;

import jakarta.inject.Singleton;
import org.fairshare.domain.input.Fields;

@Singleton
public class Donations extends EntryKind<DonationDetails, StoredDonation> {

  Donations() {
    super("donations", DonationDetails.class, StoredDonation::new);
  }

  @Override
  protected DonationDetails read(String bank, String id, Fields body) {
    if (body.has("county") == body.has("source")) {
      body.reject(
          "county",
          body.has("county") ? "is given beside a source" : "is missing",
          "Say where the donation waits: in one county, or at one source.");
    }
    return reader(bank, id, body).with("pounds", readPounds(body)).read();
  }
}
