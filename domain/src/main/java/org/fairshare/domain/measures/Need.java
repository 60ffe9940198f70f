package org.fairshare.domain.measures;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fairshare.domain.Figures;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/**
 * What a county's demand is worked out from.
 *
 * @param poverty people in poverty, by year
 * @param stated pounds a month that the food bank has stated, which win over the count
 */
public record Need(Map<Integer, Long> poverty, Map<FoodType, Double> stated) {
  /** The newest count that is not from a later year, else the oldest, with its year. */
  public Optional<Map.Entry<Integer, Long>> povertyIn(int year) {
    TreeMap<Integer, Long> byYear = new TreeMap<>(poverty);
    return Optional.ofNullable(byYear.floorEntry(year))
        .or(() -> Optional.ofNullable(byYear.firstEntry()));
  }

  /** Empty if the county has neither a stated demand nor a count. */
  public Optional<Double> demand(Period period, double poundsPerPerson) {
    return Optional.ofNullable(stated.get(period.foodType()))
        .or(
            () ->
                povertyIn(period.month().getYear())
                    .map(count -> Figures.round(count.getValue() * poundsPerPerson, 0)));
  }
}
