package org.fairshare.data.planning.outlooks;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.records.places.Counties;
import org.fairshare.data.records.places.Sources;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.outlook.OutlookProblem;

/** Turns a caller's request into an outlook on the queue. */
@Singleton
class OutlookRequests {

  private final Settings settings;
  private final Counties counties;
  private final Sources sources;
  private final OutlookBasis outlooks;

  private final OutlookLifecycle lifecycle;
  private final SecurityIdentity caller;

  OutlookRequests(
      Settings settings,
      Counties counties,
      Sources sources,
      OutlookBasis outlooks,
      OutlookLifecycle lifecycle,
      SecurityIdentity caller) {

    this.settings = settings;
    this.counties = counties;
    this.sources = sources;
    this.outlooks = outlooks;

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

  private String author() {
    return caller.getPrincipal().getName();
  }
}
