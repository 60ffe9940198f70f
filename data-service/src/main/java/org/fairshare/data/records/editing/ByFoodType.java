package org.fairshare.data.records.editing;

import java.util.EnumMap;
import java.util.Map;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.FoodType;

/** Reads an object like {@code {"dry": 1200, "frozen": 300}}. */
public final class ByFoodType {
  private ByFoodType() {}

  public static Map<FoodType, Double> read(Fields fields, Range range) {
    Map<FoodType, Double> figures = new EnumMap<>(FoodType.class);
    for (FoodType type : FoodType.values()) {
      if (fields.has(type.toString())) {
        figures.put(type, fields.number(type.toString(), range));
      }
    }
    return figures;
  }
}
