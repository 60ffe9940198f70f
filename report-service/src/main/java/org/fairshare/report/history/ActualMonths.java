package org.fairshare.report.history;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.measures.Equity;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;
import org.fairshare.report.facts.Bank;
import org.jspecify.annotations.Nullable;

/** What was really distributed, month by month, against the demand that the records give. */
final class ActualMonths {
  /** The food types are those that had distributions, and the demand is theirs alone. */
  record Month(List<FoodType> foodTypes, Equity equity) {}

  private final Bank bank;
  private final List<FoodType> foodTypes;
  private final Map<YearMonth, Optional<Month>> months = new HashMap<>();
  private final Set<String> withoutDemand = new TreeSet<>();
  private final Set<String> outside = new TreeSet<>();

  ActualMonths(Bank bank, List<FoodType> foodTypes) {
    this.bank = bank;
    this.foodTypes = foodTypes;
  }

  /** Empty for a month with no distributions. */
  Optional<Month> in(YearMonth month) {
    return months.computeIfAbsent(month, this::load);
  }

  /** What the reader must know of the months that were read. */
  @Nullable String note() {
    List<String> notes = new ArrayList<>();
    if (months.values().stream().anyMatch(Optional::isPresent)) {
      Optional.ofNullable(bank.distributionsNote()).ifPresent(notes::add);
    }
    if (!withoutDemand.isEmpty()) {
      notes.add(
          Problem.shortened(String.join(", ", withoutDemand))
              + ": left out, for want of a demand or a count of "
              + bank.needMeasure().people()
              + ".");
    }
    if (!outside.isEmpty()) {
      notes.add(
          "Left out is what went to agencies outside the food bank's counties, in "
              + Problem.shortened(
                  outside.stream().map(bank::nameOfCounty).collect(Collectors.joining("; ")))
              + ".");
    }
    return notes.isEmpty() ? null : String.join(" ", notes);
  }

  private Optional<Month> load(YearMonth month) {
    Map<FoodType, Equity> parts = new EnumMap<>(FoodType.class);
    for (FoodType type : foodTypes) {
      Period period = new Period(month, type);
      bank.actualsIn(period)
          .ifPresent(
              pounds -> {
                Equity equity = new Equity(bank.demandIn(period), pounds);
                pounds.keySet().stream()
                    .filter(county -> !equity.covers(county))
                    .forEach(
                        county ->
                            (bank.counties().containsKey(county) ? withoutDemand : outside)
                                .add(county));
                parts.put(type, equity);
              });
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(new Month(List.copyOf(parts.keySet()), Equity.joining(parts.values())));
  }
}
