package org.fairshare.domain.outlook;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.fairshare.domain.Buildable;
import org.fairshare.domain.Figures;
import org.jspecify.annotations.Nullable;

/**
 * All that an outlook depends on.
 *
 * @param months in a row
 * @param foodTypes by name
 * @param futures how to sample the supply; null to take each month's as certain
 */
@Buildable
public record OutlookProblem(
    List<SupplyMonth> months,
    Map<String, FoodStore> foodTypes,
    List<CountyNeed> counties,
    OutlookWeights parameters,
    @Nullable Futures futures)
    implements OutlookProblemBuilder.With {

  /** The most figures that a solve may have to choose, which bounds its memory. */
  public static final long MOST_DECISIONS = 3_000_000;

  public YearMonth firstMonth() {
    return months.get(0).month();
  }

  /**
   * Whether the food bank's rule has chosen the pounds, so that only the stock is left to work out.
   */
  public boolean followsTheRule() {
    return !months.get(0).allotted().isEmpty();
  }

  /** Of all counties and types, in one month. */
  public double monthlyDemand() {
    return counties.stream().mapToDouble(CountyNeed::allDemand).sum();
  }

  /** The fill of every county if all food, past and coming, were shared by need. */
  public double evenFill() {
    return evenFillWith(months.stream().mapToDouble(SupplyMonth::allSupply).sum());
  }

  /** The same, if the coming months brought these pounds. */
  public double evenFillWith(double supply) {
    return Figures.ratio(
        counties.stream().mapToDouble(CountyNeed::pastPounds).sum()
            + foodTypes.values().stream().mapToDouble(FoodStore::openingStock).sum()
            + supply,
        counties.stream().mapToDouble(county -> county.demandThrough(months.size())).sum());
  }

  /** How many futures can be sampled beside the forecast, within {@link #MOST_DECISIONS}. */
  public long roomForFutures() {
    long perFuture = (long) counties.size() * foodTypes.size() * months.size();
    return MOST_DECISIONS / Math.max(1, perFuture) - 1;
  }
}
