package org.fairshare.data.planning.outlooks;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.records.places.Counties;
import org.fairshare.data.records.places.Sources;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.outlook.OutlookProblem;
import org.fairshare.domain.outlook.ReplayProblem;

/** Turns a caller's request into an outlook or a replay on the queue. */
@Singleton
class OutlookRequests {
  /** The usual minute could run out on a busy machine, and would be blamed on the database. */
  private static final Duration LONGEST_READING = Duration.ofMinutes(5);

  private final FoodBanks banks;
  private final Settings settings;
  private final Counties counties;
  private final Sources sources;
  private final OutlookBasis outlooks;
  private final ReplayBasis replays;
  private final OutlookLifecycle lifecycle;
  private final SecurityIdentity caller;

  OutlookRequests(
      FoodBanks banks,
      Settings settings,
      Counties counties,
      Sources sources,
      OutlookBasis outlooks,
      ReplayBasis replays,
      OutlookLifecycle lifecycle,
      SecurityIdentity caller) {
    this.banks = banks;
    this.settings = settings;
    this.counties = counties;
    this.sources = sources;
    this.outlooks = outlooks;
    this.replays = replays;
    this.lifecycle = lifecycle;
    this.caller = caller;
  }

  /** The caller holds the food bank locked. */
  OutlookRun outlook(FoodBank bank, Fields body) {
    Map<String, String> names = new HashMap<>();
    counties.all(bank.id()).forEach(county -> names.put(county.id(), county.details().name()));
    sources.all(bank.id()).forEach(source -> names.put(source.id(), source.details().name()));
    YearMonth current = settings.currentMonth(bank.id());
    List<SupplyChange> changes =
        body.optionalObjects("changes", SupplyChange.MOST).stream()
            .map(change -> SupplyChange.read(change, current, names))
            .toList();
    body.finish();
    String whatIf =
        changes.stream()
            .map(change -> change.inWords(names) + ".")
            .collect(Collectors.joining(" "));
    FrozenInput<OutlookProblem> input = outlooks.of(bank, changes);
    if (changes.isEmpty()) {
      return lifecycle.askForOutlook(bank.id(), input, null, author());
    }
    OutlookRun own = lifecycle.ownOf(bank, author());
    OutlookRun trial = lifecycle.askForOutlook(bank.id(), input, whatIf, author());
    trial.compareWith(own);
    return trial;
  }

  /**
   * Twelve months take a while to read, so they are read from a snapshot, which holds up no writer.
   */
  OutlookView replay(String bank) {
    FrozenInput<ReplayProblem> past =
        QuarkusTransaction.requiringNew()
            .timeout((int) LONGEST_READING.toSeconds())
            .call(() -> replays.of(banks.snapshot(bank)));
    return QuarkusTransaction.requiringNew()
        .call(() -> lifecycle.askForReplay(banks.lock(bank).id(), past, author()).view());
  }

  private String author() {
    return caller.getPrincipal().getName();
  }
}
