package org.fairshare.data.planning.months;

import org.fairshare.data.records.ledger.MonthlyPounds;
import org.fairshare.domain.forecast.Forecast;
import org.fairshare.domain.outlook.FoodStore;
import org.fairshare.domain.scenario.Scenario;

/**
 * Where one food type stands in a month, for an outlook to start from.
 *
 * @param scenario for what is left of the month
 * @param monthSupply of the whole month
 * @param monthRoom what the branches can take in over a whole month
 * @param received by place, in the twelve months before
 * @param distributed by county, in those months
 */
public record FoodPosition(
    Scenario scenario,
    FoodStore store,
    double monthSupply,
    double monthRoom,
    Forecast forecast,
    MonthlyPounds received,
    MonthlyPounds distributed,
    MonthRule rule) {

  public double stock() {
    return scenario.totalFood() - scenario.totalSupply();
  }
}
