package org.fairshare.report.scorecard;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.fairshare.domain.Figures;
import org.fairshare.domain.outlook.SupplyMonth;
import org.fairshare.report.facts.Bank;
import org.fairshare.report.history.Span;
import org.fairshare.report.outlooks.OutlookReport;

/**
 * The pounds that each county should have had in twelve months, and when the plans will get it
 * there.
 */
final class Goal {
  /** The mean is only ever approached, so a county this near has reached it. */
  private static final double NEAR_THE_MEAN = 0.98;

  private final Bank bank;
  private final MealLedger ledger;
  private final Span year;
  private final Map<String, Long> people;

  Goal(Bank bank, MealLedger ledger, Span year) {
    this.bank = bank;
    this.ledger = ledger;
    this.year = year;
    people = ledger.peopleIn(year.last());
  }

  /** For each person in need: the target for the months on record, else the food bank's mean. */
  double pounds() {
    return poundsEach(county -> ledger.pounds(county, year), ledger.monthsWithData(year));
  }

  /**
   * By county, the first month whose twelve reach the goal. One that does not within the outlook is
   * left out.
   */
  Map<String, YearMonth> reachedBy(OutlookReport outlook) {
    Map<String, NavigableMap<YearMonth, Double>> coming =
        people.keySet().stream().collect(Collectors.toMap(county -> county, outlook::poundsTo));
    YearMonth first = outlook.problem().firstMonth();
    Map<String, YearMonth> reached = new HashMap<>();
    for (SupplyMonth month : outlook.problem().months()) {
      Span window = Span.yearTo(month.month(), null);
      Optional<Span> past =
          Optional.of(window.first())
              .filter(first::isAfter)
              .map(from -> new Span(from, first.minusMonths(1), null));
      ToDoubleFunction<String> had =
          county ->
              past.map(span -> ledger.pounds(county, span)).orElse(0.0)
                  + Figures.sum(
                      requireNonNull(coming.get(county)).headMap(month.month(), true).values());
      int months =
          Span.YEAR
              - past.map(span -> span.months().size() - ledger.monthsWithData(span)).orElse(0);
      double each = poundsEach(had, months) * (bank.mealsTarget().isPresent() ? 1 : NEAR_THE_MEAN);
      people.forEach(
          (county, count) -> {
            if (had.applyAsDouble(county) >= each * (double) count) {
              reached.putIfAbsent(county, month.month());
            }
          });
    }
    return reached;
  }

  private double poundsEach(ToDoubleFunction<String> had, int months) {
    return bank.mealsTarget()
        .map(meals -> meals * bank.poundsPerMeal() * months / Span.YEAR)
        .orElseGet(
            () ->
                Figures.ratio(
                    people.keySet().stream().mapToDouble(had).sum(),
                    people.values().stream().mapToDouble(Long::doubleValue).sum()));
  }
}
