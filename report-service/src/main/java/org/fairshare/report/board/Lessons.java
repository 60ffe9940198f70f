package org.fairshare.report.board;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.domain.Figures;
import org.fairshare.domain.measures.Equity;
import org.fairshare.report.fairshare.CountyShare;
import org.fairshare.report.months.FoodFlow;
import org.fairshare.report.months.LedgerReport;

/** What a board could decide from what really happened in a month. */
final class Lessons {
  private Lessons() {}

  static List<Decision> of(LedgerReport ledger, Optional<Equity> approved) {
    return Stream.of(
            writeOffs(ledger),
            leastServed(ledger),
            approved.flatMap(plan -> offThePlan(ledger, plan)),
            supply(ledger))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Decision> writeOffs(LedgerReport ledger) {
    return ledger.foodTypes().stream()
        .filter(
            food ->
                food.receivedPounds() > 0
                    && netLossOf(food) >= Decision.LITTLE_WASTE * food.receivedPounds())
        .max(Comparator.comparingDouble(Lessons::netLossOf))
        .map(
            food ->
                new Decision(
                    "Should we look into the %s write-offs?".formatted(food.foodType()),
                    "They came to %s, against %s that came in."
                        .formatted(
                            Figures.wholePounds(food.writtenOffPounds()),
                            Figures.wholePounds(food.receivedPounds()))));
  }

  /** Repacking takes pounds off and puts them back. */
  private static double netLossOf(FoodFlow food) {
    return food.writtenOffPounds() - food.addedPounds();
  }

  private static Optional<Decision> leastServed(LedgerReport ledger) {
    return CountyShare.leastServedFirst(ledger.counties(), CountyShare::actualFill).stream()
        .findFirst()
        .filter(county -> requireNonNull(county.actualFill()) < Decision.BEHIND * ledger.needMet())
        .map(
            county ->
                new Decision(
                    "Should " + county.name() + " get more?",
                    "It got %s of its need, where all counties together got %s. Its fairshare was %s more."
                        .formatted(
                            Figures.percent(requireNonNull(county.actualFill())),
                            Figures.percent(ledger.needMet()),
                            Figures.wholePounds(
                                ledger.needMet() * county.demand() - poundsOf(county)))));
  }

  private static Optional<Decision> offThePlan(LedgerReport ledger, Equity plan) {
    return ledger.counties().stream()
        .filter(county -> poundsOf(county) < Decision.BEHIND * plan.pounds(county.id()))
        .max(Comparator.comparingDouble(county -> plan.pounds(county.id()) - poundsOf(county)))
        .map(
            county ->
                new Decision(
                    "Should deliveries keep closer to the plans?",
                    "%s got %s, where the approved plan had %s."
                        .formatted(
                            county.name(),
                            Figures.wholePounds(poundsOf(county)),
                            Figures.wholePounds(plan.pounds(county.id())))));
  }

  /** More food is no help while much of it stays on the shelves, or is written off. */
  private static Optional<Decision> supply(LedgerReport ledger) {
    FoodFlow all = ledger.totals();
    double demand = ledger.counties().stream().mapToDouble(CountyShare::demand).sum();
    return demand > 0
            && ledger.needMet() < 1
            && all.shippedPounds() > (1 - 2 * Decision.LITTLE_WASTE) * all.receivedPounds()
        ? Optional.of(
            new Decision(
                "Should we find more food?",
                "The month met %s of the need. Each further point takes %s."
                    .formatted(
                        Figures.percent(ledger.needMet()), Figures.wholePounds(demand / 100))))
        : Optional.empty();
  }

  private static double poundsOf(CountyShare county) {
    return requireNonNullElse(county.actualPounds(), 0.0);
  }
}
