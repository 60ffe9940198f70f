package org.fairshare.tables.reading;

import java.util.Optional;
import java.util.stream.Stream;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.domain.scenario.FoodType;

/** The words by which warehouses know the food types. */
public final class FoodTypeWords {
  private FoodTypeWords() {}

  /** Empty for a word like "cold", which could mean more than one. */
  public static Optional<FoodType> guess(String text) {
    String key = PlaceNames.key(text).replaceFirst("(goods|foods?|storage)$", "");
    return Stream.of(FoodType.values()).filter(type -> key.matches(patternFor(type))).findFirst();
  }

  static String patternFor(FoodType type) {
    return switch (type) {
      case DRY -> "dry|ambient|shelfstable|nonperishable";
      case FROZEN -> "frozen|frz|frzn|fzn|froz|freezer|freeze";
      case REFRIGERATED ->
          "refrigerated|ref|refr|refrig|refrigerator|cooler|clr|cool|chilled|chill|fridge";
      case PRODUCE -> "produce|prod|prd|freshproduce";
    };
  }
}
