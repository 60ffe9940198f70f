package org.fairshare.domain.measures;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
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
 * @param stated pounds a month that the food bank has stated, which win over the counts
 * @param foodInsecurity food-insecure people, by year
 */
public record Need(
    Map<Integer, Long> poverty,
    Map<FoodType, Double> stated,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<Integer, Long> foodInsecurity) {

  public Need {
    foodInsecurity = requireNonNullElse(foodInsecurity, Map.of());
  }

  public boolean has(NeedMeasure measure) {
    return !counts(measure).isEmpty();
  }

  /** The newest count that is not from a later year, else the oldest, with its year. */
  public Optional<Map.Entry<Integer, Long>> countIn(NeedMeasure measure, int year) {
    TreeMap<Integer, Long> byYear = new TreeMap<>(counts(measure));
    return Optional.ofNullable(byYear.floorEntry(year))
        .or(() -> Optional.ofNullable(byYear.firstEntry()));
  }

  /** Empty if the county has neither a stated demand nor a count of this measure. */
  public Optional<Double> demand(NeedMeasure measure, Period period, double poundsPerPerson) {
    return Optional.ofNullable(stated.get(period.foodType()))
        .or(
            () ->
                countIn(measure, period.month().getYear())
                    .map(count -> Figures.round(count.getValue() * poundsPerPerson, 0)));
  }

  private Map<Integer, Long> counts(NeedMeasure measure) {
    return switch (measure) {
      case POVERTY -> poverty;
      case FOOD_INSECURITY -> foodInsecurity;
    };
  }
}
