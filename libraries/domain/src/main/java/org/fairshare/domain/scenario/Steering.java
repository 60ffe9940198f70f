package org.fairshare.domain.scenario;

import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Range;

/**
 * Marks a scenario whose counties' capacities are the pounds that the outlook chose for them. No
 * plan depends on it. It tells the reports which of the undelivered food is stock.
 *
 * @param reserve the pounds that the outlook means to leave at the branches
 * @param keeps the fraction of what is left there that is still good next month
 * @param storage the most pounds that can be carried into next month
 * @param uncollected supply that was left out of the scenario, since the branches cannot take it in
 */
public record Steering(double reserve, double keeps, double storage, double uncollected) {
  static Steering read(Fields fields) {
    return new Steering(
        fields.number("reserve", Range.POUNDS_IN_ALL),
        fields.number("keeps", Range.FRACTION),
        fields.number("storage", Range.POUNDS_IN_ALL),
        fields.number("uncollected", Range.POUNDS_IN_ALL, 0));
  }

  /** Of so many pounds on the shelves, those that next month opens with. */
  public double stockOf(double onShelves) {
    return Math.min(storage, keeps * onShelves);
  }
}
