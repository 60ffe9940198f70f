package org.fairshare.data.planning.replanning;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.stream.Stream;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.planning.outlooks.OutlookOwner;
import org.fairshare.data.planning.runs.PlanOwner;
import org.fairshare.data.planning.runs.RunLifecycle;
import org.fairshare.data.planning.runs.RunView;
import org.fairshare.data.planning.runs.Runs;
import org.fairshare.data.records.places.Branches;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.scenario.FoodType;

/** Asks for a review when one solve or approval changes what another plan rests on. */
@Singleton
class FollowUps {
  private final FoodBanks banks;
  private final Settings settings;
  private final Branches branches;
  private final Runs runs;

  FollowUps(FoodBanks banks, Settings settings, Branches branches, Runs runs) {
    this.banks = banks;
    this.settings = settings;
    this.branches = branches;
    this.runs = runs;
  }

  /** Whether a run that has not ended, or an approval since this time, calls for a review. */
  boolean areOwed(String bank, Instant since) {
    return runs.hasNewsSince(bank, since)
        && Stream.of(FoodType.values()).anyMatch(type -> othersRestOn(bank, type));
  }

  void onRunEnded(@Observes PlanOwner.RunEnded ended) {
    if (!ended.run().whatIf()) {
      followUp(ended.bank(), ended.run());
    }
  }

  void onRunApproved(@Observes RunLifecycle.RunApproved approved) {
    followUp(approved.bank(), approved.run());
  }

  void onOutlookEnded(@Observes OutlookOwner.OutlookEnded ended) {
    if (settings.of(ended.bank()).outlook().steersTheMonth()) {
      banks.reviewSoon(ended.bank());
    }
  }

  private void followUp(String bank, RunView run) {
    FoodType type = run.foodType();
    if (type != null && othersRestOn(bank, type)) {
      banks.reviewSoon(bank);
    }
  }

  /** A plan says what the next month opens with, and which candidates the other food types get. */
  private boolean othersRestOn(String bank, FoodType type) {
    return settings.of(bank).carries(type)
        || branches.active(bank).stream().anyMatch(branch -> !branch.details().existing());
  }
}
