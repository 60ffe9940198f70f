package org.fairshare.data.records.fleet;

import jakarta.inject.Singleton;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.Site;

@Singleton
public class Donors extends RecordKind<DonorDetails, StoredDonor> {
  public static final int MOST = 2_000;

  Donors() {
    super("donors", DonorDetails.class, StoredDonor::new);
  }

  @Override
  protected String newId(String bank, Fields body) {
    return chosenId(bank, body.text("id", Format.ID), MOST);
  }

  @Override
  protected DonorDetails read(String bank, String id, Fields body) {
    return reader(bank, id, body).at(Site.read(id, body)).read();
  }
}
