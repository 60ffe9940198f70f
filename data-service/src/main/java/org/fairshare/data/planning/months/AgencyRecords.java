package org.fairshare.data.planning.months;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.records.agencies.AgencyDetails;
import org.fairshare.data.records.agencies.Agreements;
import org.fairshare.data.records.agencies.OverrideDetails;
import org.fairshare.data.records.agencies.OverrideKind;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.settings.SettingsDetails;
import org.fairshare.domain.Tally;
import org.fairshare.domain.agencies.AgencyHistory;
import org.fairshare.domain.agencies.Instructions;
import org.fairshare.domain.agencies.Roster;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.jspecify.annotations.Nullable;

/** What the records say of a food bank's agencies, whatever the month and the food type. */
final class AgencyRecords {
  /**
   * @param shared what bands go by
   * @param hauled what shows an agency's room
   * @param counted what shows how many people it serves
   */
  record Histories(AgencyHistory shared, AgencyHistory hauled, AgencyHistory counted) {
    static Histories withNoPrograms(AgencyHistory all) {
      return new Histories(all, all, all);
    }
  }

  private final List<Stored<AgencyDetails>> all;
  private final Map<String, AgencyDetails> byId = new HashMap<>();
  private final Map<String, List<OverrideDetails>> overrides;
  private final Map<String, Set<String>> members = new HashMap<>();
  private final AgencyHistory history;
  private final AgencyHistory hauled;
  private final List<Roster.Agency> active;

  AgencyRecords(
      List<Stored<AgencyDetails>> all,
      List<OverrideDetails> overrides,
      Histories histories,
      SettingsDetails settings) {
    this.all = all;
    history = histories.shared;
    hauled = histories.hauled;
    this.overrides = overrides.stream().collect(Collectors.groupingBy(OverrideDetails::agency));
    all.forEach(agency -> byId.put(agency.id(), agency.details()));
    List<Stored<AgencyDetails>> open =
        all.stream().filter(agency -> agency.details().active()).toList();
    active =
        open.stream().map(new AgencyWeights(open, histories.counted, settings)::weighed).toList();
  }

  static AgencyRecords none() {
    return new AgencyRecords(
        List.of(),
        List.of(),
        Histories.withNoPrograms(new AgencyHistory(Map.of(), Map.of(), Map.of())),
        SettingsDetails.DEFAULT);
  }

  /** With their weights, and no limits yet. */
  List<Roster.Agency> active() {
    return active;
  }

  AgencyHistory history() {
    return history;
  }

  AgencyHistory hauledHistory() {
    return hauled;
  }

  Set<String> membersOf(String program) {
    return members.computeIfAbsent(program, unused -> Agreements.membersOf(program, all));
  }

  /** By agency. One for the month wins over one for every month. */
  Map<String, Double> commitmentsOf(String program, Period period) {
    Map<String, Double> stated = new HashMap<>();
    overrides.values().stream()
        .flatMap(List::stream)
        .filter(
            override ->
                program.equals(override.program()) && override.foodType() == period.foodType())
        .filter(override -> override.month() == null || override.month().equals(period.month()))
        .sorted(Comparator.comparing(override -> override.month() != null))
        .forEachOrdered(
            override -> stated.put(override.agency(), requireNonNull(override.pounds())));
    return stated;
  }

  /** Those that have an agency on record, be it a closed one. */
  Set<String> counties() {
    return all.stream().map(agency -> agency.details().county()).collect(Collectors.toSet());
  }

  /** What the entries that name an agency come to, by the county that it is in now. */
  Tally namedIn(Period period) {
    Tally named = new Tally();
    Map<String, Double> pounds = history.in(period);
    all.forEach(
        agency -> named.add(agency.details().county(), pounds.getOrDefault(agency.id(), 0.0)));
    return named;
  }

  Optional<String> branchOf(String agency) {
    return Optional.ofNullable(byId.get(agency)).map(AgencyDetails::branch);
  }

  /** Fixed pounds win over a floor, and a floor for the month wins over one for every month. */
  Instructions instructionsFor(String agency, Period period) {
    Double capacity = requireNonNull(byId.get(agency)).capacity().get(period.foodType());
    List<OverrideDetails> own = overrides.get(agency);
    if (own == null) {
      return new Instructions(capacity, 0, null, null, null);
    }
    Optional<OverrideDetails> fixed =
        find(own, OverrideKind.FIXED, period.foodType(), period.month());
    Optional<OverrideDetails> floor =
        find(own, OverrideKind.FLOOR, period.foodType(), period.month())
            .or(() -> find(own, OverrideKind.FLOOR, period.foodType(), null));
    return new Instructions(
        capacity,
        floor.map(OverrideDetails::pounds).orElse(0.0),
        fixed.map(OverrideDetails::pounds).orElse(null),
        fixed.or(() -> floor).map(OverrideDetails::reason).orElse(null),
        own.stream()
            .filter(override -> override.kind() == OverrideKind.RESTART)
            .flatMap(restart -> Stream.ofNullable(restart.month()))
            .filter(month -> !month.isAfter(period.month()))
            .max(Comparator.naturalOrder())
            .orElse(null));
  }

  private static Optional<OverrideDetails> find(
      List<OverrideDetails> own, OverrideKind kind, FoodType type, @Nullable YearMonth month) {
    return own.stream()
        .filter(
            override ->
                override.kind() == kind
                    && override.foodType() == type
                    && Objects.equals(override.month(), month))
        .findFirst();
  }
}
