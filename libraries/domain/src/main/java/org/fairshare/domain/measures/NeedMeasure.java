package org.fairshare.domain.measures;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.domain.input.Format;
import org.jspecify.annotations.Nullable;

/**
 * Whom a county's count of people is of. The measures differ by tens of percent, so a food bank
 * uses one for all of its counties: a mix would move food to those that have the larger one.
 */
public enum NeedMeasure {
  POVERTY("poverty", "people in poverty", "person in poverty"),
  FOOD_INSECURITY("foodInsecurity", "food-insecure people", "food-insecure person");

  public static final Format<NeedMeasure> FORMAT = Format.oneOf(List.of(values()));

  /** Feeding America's meal gap takes a food-insecure person to be short in 7 months of 12. */
  public static final double USUAL_MONTHS_IN_NEED = 7;

  private final String key;
  private final String people;
  private final String person;

  NeedMeasure(String key, String people, String person) {
    this.key = key;
    this.people = people;
    this.person = person;
  }

  /** The food bank's choice; else the measure that it has counts of, and poverty if it has both. */
  public static NeedMeasure inUse(@Nullable NeedMeasure chosen, Collection<Need> counties) {
    return Optional.ofNullable(chosen)
        .or(() -> countedIn(counties).stream().findFirst())
        .orElse(POVERTY);
  }

  /** The measures of which at least one county has a count, with poverty first. */
  public static List<NeedMeasure> countedIn(Collection<Need> counties) {
    return Stream.of(values())
        .filter(measure -> counties.stream().anyMatch(need -> need.has(measure)))
        .toList();
  }

  /** The fraction of a year's need that counts. People in poverty keep the paper's whole year. */
  public double partOfYear(double monthsInNeed) {
    return this == FOOD_INSECURITY ? monthsInNeed / 12 : 1;
  }

  /** As in "1,200 people in poverty". */
  public String people() {
    return people;
  }

  /** As in "3 lb for each person in poverty". */
  public String person() {
    return person;
  }

  /** The value of the setting, which is also the field of a county that holds the counts. */
  @JsonValue
  @Override
  public String toString() {
    return key;
  }
}
