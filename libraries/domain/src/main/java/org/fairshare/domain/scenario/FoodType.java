package org.fairshare.domain.scenario;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.fairshare.domain.input.Format;

/** How food is stored. Each type is planned on its own. */
public enum FoodType {
  DRY,
  FROZEN,
  REFRIGERATED,
  PRODUCE;

  public static final Format<FoodType> FORMAT = Format.oneOf(List.of(values()));

  private final String text = name().toLowerCase(Locale.ROOT);

  /** As a heading has it. */
  public String title() {
    return name().charAt(0) + toString().substring(1);
  }

  @JsonValue
  @Override
  public String toString() {
    return text;
  }
}
