package org.fairshare.data.planning.replanning;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.queue.Priority;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.planning.months.Months;
import org.fairshare.data.planning.months.OwnScenarios;
import org.fairshare.data.planning.outlooks.OutlookLifecycle;
import org.fairshare.data.planning.runs.Run;
import org.fairshare.data.planning.runs.RunInput;
import org.fairshare.data.planning.runs.RunLifecycle;
import org.fairshare.data.planning.runs.Runs;
import org.fairshare.data.records.ledger.LedgerTotals;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/**
 * Brings one food bank's plans up to date. It compares scenarios and keeps no list of changes, so
 * it can be repeated, and a change that leaves a scenario the same gives no run.
 *
 * <p>It works from snapshots, and locks the food bank only to queue what it has found. A change
 * that comes in between gets a review of its own.
 */
@Singleton
class BankReview {
  static final Duration LONGEST = Duration.ofMinutes(10);

  /** A solve that ends during a review cannot ask for the next one, so that is not left to it. */
  private static final Duration WHILE_WAITING = Duration.ofSeconds(20);

  private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

  private final FoodBanks banks;
  private final Settings settings;
  private final Months months;
  private final OwnScenarios own;
  private final LedgerTotals ledger;
  private final Runs runs;
  private final RunLifecycle lifecycle;
  private final OutlookLifecycle outlooks;
  private final FollowUps followUps;
  private final Clock clock;

  BankReview(
      FoodBanks banks,
      Settings settings,
      Months months,
      OwnScenarios own,
      LedgerTotals ledger,
      Runs runs,
      RunLifecycle lifecycle,
      OutlookLifecycle outlooks,
      FollowUps followUps,
      Clock clock) {
    this.banks = banks;
    this.clock = clock;
    this.settings = settings;
    this.months = months;
    this.own = own;
    this.ledger = ledger;
    this.runs = runs;
    this.lifecycle = lifecycle;
    this.outlooks = outlooks;
    this.followUps = followUps;
  }

  /** Takes the food bank as it was when it was found to be due. */
  void review(FoodBank due) {
    String id = due.id();
    Instant now = clock.instant();
    boolean wasOwed = inSnapshot(id, bank -> followUps.areOwed(id, now));
    boolean waitsForOutlook =
        inSnapshot(id, outlooks::findRenewal).map(renewal -> renew(id, renewal)).orElse(false);
    SettingsDetails rules =
        inSnapshot(
            id,
            bank -> {
              SettingsDetails read = settings.of(id);
              if (!waitsForOutlook || hasWaitedTooLong(bank, now)) {
                reviewMonths(bank, read, read.dateAt(now));
              }
              return read;
            });
    QuarkusTransaction.requiringNew()
        .run(
            () ->
                banks
                    .lock(id)
                    .endReview(
                        due,
                        clock.instant(),
                        waitsForOutlook || wasOwed || followUps.areOwed(id, now)
                            ? now.plus(WHILE_WAITING)
                            : PlanningCalendar.nextMidnight(now, ZoneId.of(rules.timeZone()))));
  }

  /** Says whether the plans have to wait for the outlook. */
  private boolean renew(String bank, OutlookLifecycle.Renewal renewal) {
    return QuarkusTransaction.requiringNew()
        .call(
            () ->
                outlooks.renew(banks.lock(bank).id(), renewal, Task.REPLANNER)
                    && settings.of(bank).outlook().steersTheMonth());
  }

  /** Records that never stop changing never let an outlook catch up, so an older one must do. */
  private boolean hasWaitedTooLong(FoodBank bank, Instant now) {
    return outlooks.hasSolvedOneBetween(
        bank.id(), runs.lastOwnRunAt(bank.id()).orElse(Instant.EPOCH), now.minus(LONGEST_WAIT));
  }

  private void reviewMonths(FoodBank bank, SettingsDetails rules, LocalDate today) {
    YearMonth current = YearMonth.from(today);
    Function<YearMonth, Months.Month> recordsIn = months.of(bank);
    Map<YearMonth, Months.Month> read = new HashMap<>();
    for (FoodType foodType : rules.typesToPlan()) {
      Set<YearMonth> watched =
          new TreeSet<>(PlanningCalendar.dueMonths(today, rules.planningDay()));
      watched.addAll(runs.plannedMonths(bank.id(), foodType, current));
      YearMonth horizon = current.plusMonths(PlanningCalendar.MOST_MONTHS_AHEAD);
      watched.addAll(
          ledger.of(LedgerTotals.Flow.DONATED, bank.id(), foodType, current, horizon).keySet());
      for (YearMonth month : watched) {
        replanIfChanged(bank, read.computeIfAbsent(month, recordsIn), new Period(month, foodType));
      }
    }
  }

  private void replanIfChanged(FoodBank bank, Months.Month month, Period period) {
    Optional<RunInput> input = MonthInput.of(month, own, bank, period).input();
    if (input.isPresent()) {
      // A run that failed or was canceled counts too, so that it is not asked for again and again.
      Optional<Run> newest = runs.newest(bank.id(), period);
      boolean isNew =
          newest
              .map(run -> !run.fingerprint().equals(input.get().fingerprint()))
              .orElse(input.get().scenario().hasFoodInTheMonth());
      if (isNew) {
        enqueue(bank.id(), period, input.get(), newest.map(Run::id));
      }
    }
  }

  /** A run that somebody has asked for since the snapshot is of newer records, and must stay. */
  private void enqueue(String bank, Period period, RunInput input, Optional<UUID> newest) {
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              banks.lock(bank);
              if (runs.newest(bank, period).map(Run::id).equals(newest)) {
                lifecycle.enqueue(bank, input, Priority.NORMAL, Task.REPLANNER);
              }
            });
  }

  private <T> T inSnapshot(String id, Function<FoodBank, T> work) {
    return QuarkusTransaction.requiringNew()
        .timeout((int) LONGEST.toSeconds())
        .call(() -> work.apply(banks.snapshot(id)));
  }
}
