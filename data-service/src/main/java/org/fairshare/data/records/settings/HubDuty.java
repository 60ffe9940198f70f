package org.fairshare.data.records.settings;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.fairshare.data.records.places.BranchDuty;
import org.fairshare.domain.input.Problem;

/** Keeps the hub open, since every plan sends food through it. */
@Singleton
class HubDuty implements BranchDuty {
  private final Settings settings;

  HubDuty(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Optional<Problem> objectionToClosing(String bank, String branchId) {
    return branchId.equals(settings.of(bank).parameters().hub())
        ? Optional.of(
            new Problem(
                "active",
                "false",
                "would close " + branchId + ", which is the hub",
                "Choose another hub in the settings first, or none."))
        : Optional.empty();
  }
}
