package org.fairshare.data.planning.months;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.planning.months.Figure.Origin;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.ledger.BranchMovement;
import org.fairshare.domain.Figures;

/**
 * What each county and source is expected to give in a month that has not ended. Each place that is
 * behind its usual pounds makes them up, as far as the days left or the planner's figure allow.
 */
final class SupplyEstimate {
  private final MonthRecords records;
  private final YearMonth month;
  private final Optional<Double> plannersFigure;

  private final UsualSupply usual;
  private final double toCome;

  /** The part of each place's lag behind its usual pounds that it is expected to make up. */
  private final double madeUp;

  /** For the shared food, which is all that a planner's figure is of. */
  SupplyEstimate(MonthRecords records) {
    this(records, records.settings().outlook().expectedIn(records.period()));
  }

  SupplyEstimate(MonthRecords records, Optional<Double> plannersFigure) {
    this.records = records;
    month = records.period().month();
    this.plannersFigure = plannersFigure;
    double expected =
        records.ended()
            ? 0
            : plannersFigure.orElse(
                records.settings().estimateSupply() ? records.forecast().in(month) : 0);
    usual = new UsualSupply(expected, weights());
    double lag = usual.lag(records.donated());
    toCome =
        Math.max(
            0,
            plannersFigure.isPresent()
                ? expected - Figures.sum(records.donated().values())
                : Math.min(lag, inTheDaysLeft(expected)));
    madeUp = Figures.round(Figures.ratio(toCome, lag), 9);
  }

  Figure of(String place) {
    double donated = donatedAt(place);
    double estimate =
        Figures.round(madeUp == 1 ? usual.of(place) : donated + madeUp * lagOf(place), 0);
    if (madeUp == 0 || lagOf(place) == 0 || estimate <= donated) {
      return new Figure(donated, Origin.DONATIONS, "The month's donations, pledged or received");
    }
    return new Figure(
        estimate,
        Origin.ESTIMATE,
        "Supply is an estimate: %s. %s %s pledged or received so far"
            .formatted(basis(), Figures.pounds(donated), donated == 1 ? "is" : "are"));
  }

  private String basis() {
    if (plannersFigure.isPresent()) {
      return "its part of the planner's figure of " + Figures.wholePounds(plannersFigure.get());
    }
    return madeUp == 1 && usual.isAverage()
        ? "the average of " + records.receivedHistory().byMonth().size() + " past months"
        : "its part of the " + Figures.wholePounds(toCome) + " that the forecast has still to come";
  }

  /**
   * With no history, a planner's figure goes to the month's donors, else evenly to the counties.
   */
  private Map<String, Double> weights() {
    return Stream.of(
            records.receivedHistory().averages(),
            records.donated(),
            records.counties().stream().collect(Collectors.toMap(Stored::id, county -> 1.0)))
        .filter(weights -> Figures.sum(weights.values()) > 0)
        .findFirst()
        .orElse(Map.of());
  }

  /**
   * What the days after the last receipt can still bring, beside the pledges that are part of the
   * forecast. It goes by that receipt and not by today, because a ledger may be days behind. A food
   * bank whose food has come late in the month keeps that hope.
   */
  private double inTheDaysLeft(double expected) {
    Map<Boolean, List<BranchMovement>> inThisMonth =
        records.ledger().movements().stream()
            .filter(movement -> movement.kind() == BranchMovement.Kind.RECEIPT)
            .collect(
                Collectors.partitioningBy(receipt -> YearMonth.from(receipt.date()).equals(month)));
    List<BranchMovement> soFar = inThisMonth.getOrDefault(true, List.of());
    List<BranchMovement> earlier = inThisMonth.getOrDefault(false, List.of());
    int day = soFar.stream().mapToInt(receipt -> receipt.date().getDayOfMonth()).max().orElse(0);
    double part =
        Math.max(
            1 - (double) day / month.lengthOfMonth(),
            Figures.ratio(after(day, earlier), after(0, earlier)));
    double pledged = Figures.sum(records.donated().values()) - after(0, soFar);
    double pledgedOnTop =
        usual.beyond(records.donated()) - usual.beyond(records.ledger().received());
    return part * expected - Math.max(0, pledged - pledgedOnTop);
  }

  private static double after(int day, List<BranchMovement> receipts) {
    return receipts.stream()
        .filter(receipt -> receipt.date().getDayOfMonth() > day)
        .mapToDouble(BranchMovement::pounds)
        .sum();
  }

  private double lagOf(String place) {
    return usual.lagOf(place, records.donated());
  }

  private double donatedAt(String place) {
    return records.donated().getOrDefault(place, 0.0);
  }
}
